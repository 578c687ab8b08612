import { Refusal } from '../base/refusal.js';
import type { Database } from '../db/database.js';
import type { User } from './user.js';
import { rowWithId, type UserRow } from './user-rows.js';

export function requireAdmin(user: User): void {
  if (!user.isAdmin) throw new Refusal('Only the admin can manage accounts.', 'forbidden');
}

/** Never the admin's own account: that would lock the lab out, or set a password without the current one. */
export async function rowManagedBy(db: Database, admin: User, id: number): Promise<UserRow> {
  requireAdmin(admin);
  if (id === admin.id) throw new Refusal('You cannot disable or reset your own account.', 'forbidden');
  const row = await rowWithId(db, id);
  if (!row) throw new Refusal('There is no such account. Reload the page to see the current list.', 'missing');
  return row;
}
