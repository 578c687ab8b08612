import type { OwnWrites } from '../http/hold-readers.js';
import { AccountView } from './account-view.js';
import { RecordsView } from './records-view.js';
import { SignInView } from './sign-in-view.js';
import { SignOutView } from './sign-out-view.js';
import { TodoView } from './todo-view.js';

/** All that a reader may change. */
export const ownWrites: OwnWrites = new Map<string, 'all' | string[]>([
  [SignInView.path, 'all'],
  [SignOutView.path, 'all'],
  [TodoView.path, 'all'],
  [AccountView.path, ['changePassword'] satisfies (keyof AccountView)[]],
  [RecordsView.path, ['saveFilters', 'deleteSavedFilters'] satisfies (keyof RecordsView['shelf'])[]],
]);
