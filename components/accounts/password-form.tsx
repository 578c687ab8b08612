import type { ChangePasswordForm } from '../../src/accounts/forms.js';
import type { User } from '../../src/accounts/user.js';
import type { Action } from '../../src/hx/index.js';
import { Alert, formFor } from '../ui/index.js';
import { chosenPassword, repeatedPassword } from './password-field.js';
import { words } from './words.js';

export interface PasswordFormProps {
  user: User;
  isChanged: boolean;
  actions: { changePassword: Action<typeof ChangePasswordForm> };
}

export function PasswordForm({ user, isChanged, actions }: PasswordFormProps): JSX.Element {
  const { Form, Field } = formFor(actions.changePassword.form());
  return (
    <Form>
      {isChanged && <Alert tone="success">{words.passwordChanged()}</Alert>}
      {/* Tells a password manager whose password this is. */}
      <input type="text" autocomplete="username" value={user.name} hidden />
      <Field
        name="currentPassword"
        label={words.currentPassword()}
        type="password"
        attributes={{ autocomplete: 'current-password' }}
      />
      <Field name="newPassword" {...chosenPassword(words.newPassword())} />
      <Field name="passwordAgain" {...repeatedPassword(words.newPasswordAgain())} />
      <button type="submit" id="change-password" class="btn btn-primary">
        {words.changePassword()}
      </button>
    </Form>
  );
}
