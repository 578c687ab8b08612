import type { User } from '../../src/accounts/user.js';
import type { Action } from '../../src/hx/index.js';
import { Icon } from '../ui/icon.js';
import { ActionButton } from '../ui/index.js';
import { words } from './words.js';

/** The corner of the header that says who is here. */
export function CurrentUser({ user, actions }: { user: User; actions: { signOut: Action } }): JSX.Element {
  return (
    <div class="current-user">
      <a href="/account">
        <Icon name={user.isLocal ? 'user-plus' : 'circle-user'} />
        <span safe>{user.isLocal ? words.addAccount() : user.name}</span>
      </a>
      {!user.isLocal && (
        <ActionButton action={actions.signOut()} class="btn btn-sm btn-outline-secondary">
          {words.signOut()}
        </ActionButton>
      )}
    </div>
  );
}
