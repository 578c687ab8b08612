import type { NewAccountForm } from '../../src/accounts/forms.js';
import type { Action } from '../../src/hx/index.js';
import { PageHeading } from '../shell/page-heading.js';
import { formFor } from '../ui/index.js';
import { chosenPassword } from './password-field.js';

export function FirstAccountPage({
  actions,
}: {
  actions: { addFirstAccount: Action<typeof NewAccountForm> };
}): JSX.Element {
  const { Form, Field } = formFor(actions.addFirstAccount.form());
  return (
    <section class="panel entrance">
      <PageHeading
        title="Add an account"
        lead="Only needed to share Ringnet with your lab. You keep all that you have here, and can add others. From then on, everyone signs in."
      />
      <Form>
        <Field name="name" label="Your name" attributes={{ autocomplete: 'username' }} />
        <Field name="password" {...chosenPassword} />
        <Field name="passwordAgain" {...chosenPassword} />
        <button type="submit" class="btn btn-primary w-100">
          Add my account
        </button>
      </Form>
    </section>
  );
}
