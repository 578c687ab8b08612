import type { OneAccount, SetDisabledForm } from '../../src/accounts/forms.js';
import type { Account } from '../../src/accounts/user.js';
import { type Action, type Region, region } from '../../src/hx/index.js';
import { ActionButton } from '../ui/index.js';

export const accountList = region('account-list');
const accountRow = (id: number): Region => region(`account-${id}`);

export interface RowActions {
  showResetForm: Action<typeof OneAccount>;
  setDisabled: Action<typeof SetDisabledForm>;
}

interface RowProps {
  account: Account;
  actions: RowActions;
}

export function AccountList({ accounts, actions }: { accounts: readonly Account[]; actions: RowActions }): JSX.Element {
  return (
    <ul id={accountList.id} class="account-list">
      {accounts.map((account) => (
        <AccountRow account={account} actions={actions} />
      ))}
    </ul>
  );
}

export function AccountRow({ account, actions }: RowProps): JSX.Element {
  return (
    <li id={accountRow(account.id).id}>
      <div class="account-name">
        <span safe>{account.name}</span>
        {account.isAdmin && <small>Admin</small>}
        {account.isDisabled && <small class="disabled">Disabled</small>}
      </div>
      {!account.isAdmin && <Buttons account={account} actions={actions} />}
    </li>
  );
}

function Buttons({ account: { id: accountId, name, isDisabled }, actions }: RowProps): JSX.Element {
  const look = 'btn btn-sm btn-outline-secondary';
  const row = accountRow(accountId);
  const question = `Disable ${name}? They will be signed out, and their data will be kept.`;
  const toggle = actions.setDisabled(
    { accountId, isDisabled: !isDisabled },
    { target: row, swap: 'outerHTML', ...(!isDisabled && { confirm: question }) },
  );
  const verb = isDisabled ? 'Enable' : 'Disable';
  return (
    <div class="d-flex align-items-center gap-2">
      <ActionButton
        action={actions.showResetForm({ accountId }, { dialog: true })}
        class={look}
        label={`Reset password of ${name}`}
      >
        Reset password
      </ActionButton>
      <ActionButton action={toggle} id={`${row.id}-toggle`} class={look} label={`${verb} ${name}`}>
        {verb}
      </ActionButton>
    </div>
  );
}
