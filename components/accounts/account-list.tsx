import type { OneAccount, SetDisabledForm } from '../../src/accounts/forms.js';
import type { Account, User } from '../../src/accounts/user.js';
import { type Action, type Region, region } from '../../src/hx/index.js';
import { ActionButton } from '../ui/index.js';
import { words } from './words.js';

export const accountList = region('account-list');
const accountRow = (id: number): Region => region(`account-${id}`);

export interface RowActions {
  showRoleForm: Action<typeof OneAccount>;
  showResetForm: Action<typeof OneAccount>;
  setDisabled: Action<typeof SetDisabledForm>;
}

interface RowProps {
  /** The admin who is looking. */
  user: User;
  account: Account;
  actions: RowActions;
}

export function AccountList({
  accounts,
  ...props
}: Omit<RowProps, 'account'> & { accounts: readonly Account[] }): JSX.Element {
  return (
    <ul id={accountList.id} class="account-list">
      {accounts.map((account) => (
        <AccountRow account={account} {...props} />
      ))}
    </ul>
  );
}

export function AccountRow({ user, account, actions }: RowProps): JSX.Element {
  return (
    <li id={accountRow(account.id).id}>
      <div class="account-name">
        <span safe>{account.name}</span>
        {account.isAdmin && <small>{words.admin()}</small>}
        {account.isReader && <small>{words.reader()}</small>}
        {account.isDisabled && <small class="disabled">{words.disabled()}</small>}
      </div>
      {account.id !== user.id && <Buttons account={account} actions={actions} />}
    </li>
  );
}

function Buttons({ account: { id: accountId, name, isDisabled }, actions }: Omit<RowProps, 'user'>): JSX.Element {
  const look = 'btn btn-sm btn-outline-secondary';
  const row = accountRow(accountId);
  const question = words.confirmDisable({ name });
  const toggle = actions.setDisabled(
    { accountId, isDisabled: !isDisabled },
    { target: row, swap: 'outerHTML', ...(!isDisabled && { confirm: question }) },
  );
  const verb = isDisabled ? words.enable() : words.disable();
  return (
    <div class="d-flex flex-wrap align-items-center gap-2">
      <ActionButton
        action={actions.showRoleForm({ accountId }, { dialog: true })}
        id={`${row.id}-role`}
        class={look}
        label={words.changeRoleOf({ name })}
      >
        {words.changeRole()}
      </ActionButton>
      <ActionButton
        action={actions.showResetForm({ accountId }, { dialog: true })}
        class={look}
        label={words.resetPasswordOf({ name })}
      >
        {words.resetPassword()}
      </ActionButton>
      <ActionButton action={toggle} id={`${row.id}-toggle`} class={look} label={`${verb} ${name}`}>
        {verb}
      </ActionButton>
    </div>
  );
}
