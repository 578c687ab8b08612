import { Refusal } from '../base/refusal.js';
import type { Database } from '../db/database.js';
import type { User } from './user.js';
import { rowWithId, type UserRow } from './user-rows.js';
import { words } from './words.js';

/** Asks the database, since another admin may have demoted this one since the request began. */
export async function requireAdmin(db: Database, user: User): Promise<void> {
  const row = await rowWithId(db, user.id);
  if (!row?.is_admin || row.is_disabled) throw new Refusal(words.onlyAdmins(), 'forbidden');
}

/** Never the admin's own account: that could leave the lab with no admin, or set a password without the current one. */
export async function rowManagedBy(db: Database, admin: User, id: number): Promise<UserRow> {
  await requireAdmin(db, admin);
  if (id === admin.id) throw new Refusal(words.notYourOwn(), 'forbidden');
  const row = await rowWithId(db, id);
  if (!row) throw new Refusal(words.noSuchAccount(), 'missing');
  return row;
}
