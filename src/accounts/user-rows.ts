import type { Selectable } from 'kysely';
import type { Database } from '../db/database.js';
import type { UserTables } from '../db/tables/users.js';
import { AccountName, nameKey } from './credentials.js';
import type { Account, Role } from './user.js';

export type UserRow = Selectable<UserTables['users']>;

/** Changes to accounts and new sign-ins take turns, so that no sign-in slips past the change that should end it. */
export const ACCOUNTS_LOCK = 'accounts';

export function accountFrom(row: UserRow): Account {
  return {
    id: row.id,
    name: row.name,
    isAdmin: row.is_admin === 1,
    isReader: row.is_reader === 1,
    isLocal: row.password_hash === null,
    isDisabled: row.is_disabled === 1,
  };
}

export function columnsFor(role: Role): Pick<UserRow, 'is_admin' | 'is_reader'> {
  return { is_admin: Number(role === 'admin'), is_reader: Number(role === 'reader') };
}

export function rowWithId(db: Database, id: number): Promise<UserRow | undefined> {
  return db.selectFrom('users').selectAll().where('id', '=', id).executeTakeFirst();
}

export async function rowNamed(db: Database, name: string): Promise<UserRow | undefined> {
  if (!AccountName.safeParse(name).success) return undefined;
  return db.selectFrom('users').selectAll().where('name_key', '=', nameKey(name)).executeTakeFirst();
}
