import type { SignInForm } from '../../src/accounts/forms.js';
import type { Action } from '../../src/hx/index.js';
import { PageHeading } from '../shell/page-heading.js';
import { formFor } from '../ui/index.js';
import { words } from './words.js';

interface Props {
  /** The address to go back to. */
  next: string | undefined;
  actions: { signIn: Action<typeof SignInForm> };
}

export function SignInPage({ next, actions }: Props): JSX.Element {
  const form = actions.signIn.form();
  const { Form, Field } = formFor(form);
  const hasName = Boolean(form.field('name').values[0]);
  return (
    <section class="panel entrance">
      <PageHeading title={words.signIn()} />
      <Form>
        {/* As a field, it outlasts a wrong password. */}
        <input type="hidden" name="next" value={form.field('next', next).values[0]} />
        <Field name="name" label={words.name()} attributes={{ autocomplete: 'username', autofocus: !hasName }} />
        <Field
          name="password"
          label={words.password()}
          type="password"
          attributes={{ autocomplete: 'current-password', autofocus: hasName }}
        />
        <button type="submit" class="btn btn-primary w-100">
          {words.signIn()}
        </button>
      </Form>
      <p class="form-text">{words.signInHelp()}</p>
    </section>
  );
}
