import type { Account } from '../../src/accounts/user.js';
import type { Action } from '../../src/hx/index.js';
import { PageHeading } from '../shell/page-heading.js';
import { Icon } from '../ui/icon.js';
import { ActionButton } from '../ui/index.js';
import { AccountList, type RowActions } from './account-list.js';
import { PasswordForm, type PasswordFormProps } from './password-form.js';
import { words } from './words.js';

interface Props extends PasswordFormProps {
  /** For admins only. */
  accounts: readonly Account[] | undefined;
  actions: PasswordFormProps['actions'] & RowActions & { showAccountForm: Action };
}

export function AccountPage({ accounts, ...props }: Props): JSX.Element {
  const { user, actions } = props;
  return (
    <>
      <PageHeading title={words.account()} lead={words.signedInAs(user)} />
      <div class="account-panels">
        <section class="panel">
          <h2>{words.yourPassword()}</h2>
          <PasswordForm {...props} />
        </section>
        {!!accounts && (
          <section class="panel">
            <h2>{words.labAccounts()}</h2>
            <AccountList user={user} accounts={accounts} actions={actions} />
            <ActionButton action={actions.showAccountForm({}, { dialog: true })}>
              <Icon name="user-plus" /> {words.addAccount()}
            </ActionButton>

            <p class="form-text">{words.whatIsShared()}</p>
          </section>
        )}
      </div>
    </>
  );
}
