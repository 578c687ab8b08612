import type { Account } from '../../src/accounts/user.js';
import type { Action } from '../../src/hx/index.js';
import { PageHeading } from '../shell/page-heading.js';
import { Icon } from '../ui/icon.js';
import { ActionButton } from '../ui/index.js';
import { AccountList, type RowActions } from './account-list.js';
import { PasswordForm, type PasswordFormProps } from './password-form.js';

interface Props extends PasswordFormProps {
  /** For the admin only. */
  accounts: readonly Account[] | undefined;
  actions: PasswordFormProps['actions'] & RowActions & { showAccountForm: Action };
}

export function AccountPage({ accounts, ...props }: Props): JSX.Element {
  const { user, actions } = props;
  return (
    <>
      <PageHeading title="Account" lead={`Signed in as ${user.name}.`} />
      <div class="account-panels">
        <section class="panel">
          <h2>Your password</h2>
          <PasswordForm {...props} />
        </section>
        {!!accounts && (
          <section class="panel">
            <h2>The lab's accounts</h2>
            <AccountList accounts={accounts} actions={actions} />
            <ActionButton action={actions.showAccountForm({}, { dialog: true })}>
              <Icon name="user-plus" /> Add an account
            </ActionButton>

            <p class="form-text">
              Everyone shares missions and records. To-dos, saved filters and uploads are each person's own.
            </p>
          </section>
        )}
      </div>
    </>
  );
}
