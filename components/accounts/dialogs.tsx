import type { NewAccountForm, ResetPasswordForm, SetRoleForm } from '../../src/accounts/forms.js';
import { type Account, ROLES, roleOf } from '../../src/accounts/user.js';
import type { Action } from '../../src/hx/index.js';
import { Alert, Dialog, formFor } from '../ui/index.js';
import { chosenPassword, repeatedPassword } from './password-field.js';
import { words } from './words.js';

export function NewAccountDialog({ actions }: { actions: { addAccount: Action<typeof NewAccountForm> } }): JSX.Element {
  const { FormDialog, Field } = formFor(actions.addAccount.form());
  return (
    <FormDialog title={words.addAccount()} subtitle={words.tellPassword()} saveLabel={words.add()}>
      <Field name="name" label={words.name()} attributes={{ autocomplete: 'off' }} />
      <Field name="password" {...chosenPassword(words.password())} />
      <Field name="passwordAgain" {...repeatedPassword(words.passwordAgain())} />
      <Field name="role" {...roleField()} />
    </FormDialog>
  );
}

interface RoleProps {
  account: Account;
  actions: { setRole: Action<typeof SetRoleForm> };
}

export function RoleDialog({ account, actions }: RoleProps): JSX.Element {
  const { FormDialog, Field } = formFor(actions.setRole.form({ accountId: account.id }), {
    initial: { role: roleOf(account) },
  });
  return (
    <FormDialog title={words.changeRoleOf(account)} saveLabel={words.change()}>
      <Field name="role" {...roleField()} />
    </FormDialog>
  );
}

const roleField = () => ({
  label: words.role(),
  help: words.roleHelp(),
  options: ROLES.map((role) => ({ value: role, label: words[role]() })),
});

interface ResetProps {
  account: Account;
  actions: { resetPassword: Action<typeof ResetPasswordForm> };
}

export function ResetPasswordDialog({ account, actions }: ResetProps): JSX.Element {
  const { FormDialog, Field } = formFor(actions.resetPassword.form({ accountId: account.id }));
  return (
    <FormDialog title={words.resetPassword()} subtitle={words.willBeSignedOut(account)} saveLabel={words.reset()}>
      <Field name="newPassword" {...chosenPassword(words.newPassword())} />
      <Field name="passwordAgain" {...repeatedPassword(words.newPasswordAgain())} />
    </FormDialog>
  );
}

export function PasswordWasReset({ name }: Pick<Account, 'name'>): JSX.Element {
  return (
    <Dialog title={words.passwordReset()}>
      <Alert tone="success">
        <span safe>{words.hasNewPassword({ name })}</span>
      </Alert>
    </Dialog>
  );
}
