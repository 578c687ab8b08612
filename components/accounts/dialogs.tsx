import type { NewAccountForm, ResetPasswordForm } from '../../src/accounts/forms.js';
import type { Account } from '../../src/accounts/user.js';
import type { Action } from '../../src/hx/index.js';
import { Alert, Dialog, formFor } from '../ui/index.js';
import { chosenPassword } from './password-field.js';

export function NewAccountDialog({ actions }: { actions: { addAccount: Action<typeof NewAccountForm> } }): JSX.Element {
  const { FormDialog, Field } = formFor(actions.addAccount.form());
  return (
    <FormDialog title="Add an account" subtitle="Tell them the password, which they can then change." saveLabel="Add">
      <Field name="name" attributes={{ autocomplete: 'off' }} />
      <Field name="password" {...chosenPassword} />
      <Field name="passwordAgain" {...chosenPassword} />
    </FormDialog>
  );
}

interface ResetProps {
  account: Account;
  actions: { resetPassword: Action<typeof ResetPasswordForm> };
}

export function ResetPasswordDialog({ account, actions }: ResetProps): JSX.Element {
  const { FormDialog, Field } = formFor(actions.resetPassword.form({ accountId: account.id }));
  return (
    <FormDialog title="Reset password" subtitle={`${account.name} will be signed out everywhere.`} saveLabel="Reset">
      <Field name="newPassword" {...chosenPassword} />
      <Field name="passwordAgain" label="New password again" {...chosenPassword} />
    </FormDialog>
  );
}

export function PasswordWasReset({ name }: Pick<Account, 'name'>): JSX.Element {
  return (
    <Dialog title="Password reset">
      <Alert tone="success">
        <span safe>{`${name} has a new password. Tell them what it is.`}</span>
      </Alert>
    </Dialog>
  );
}
