import type { NewAccountForm } from '../../src/accounts/forms.js';
import type { Action } from '../../src/hx/index.js';
import { PageHeading } from '../shell/page-heading.js';
import { formFor } from '../ui/index.js';
import { chosenPassword, repeatedPassword } from './password-field.js';
import { words } from './words.js';

export function FirstAccountPage({
  actions,
}: {
  actions: { addFirstAccount: Action<typeof NewAccountForm> };
}): JSX.Element {
  const { Form, Field } = formFor(actions.addFirstAccount.form());
  return (
    <section class="panel entrance">
      <PageHeading title={words.addAccount()} lead={words.firstAccountLead()} />
      <Form>
        <Field name="name" label={words.yourName()} attributes={{ autocomplete: 'username' }} />
        <Field name="password" {...chosenPassword(words.password())} />
        <Field name="passwordAgain" {...repeatedPassword(words.passwordAgain())} />
        <button type="submit" class="btn btn-primary w-100">
          {words.addMyAccount()}
        </button>
      </Form>
    </section>
  );
}
