import { accepted, Refusal } from '../base/refusal.js';
import type { Database } from '../db/database.js';
import { LOCAL_USER_ID } from '../db/tables/users.js';
import { requireAdmin, rowManagedBy } from './admin.js';
import { AccountName, type Credentials, NewPassword, nameKey } from './credentials.js';
import { hashPassword } from './password-hash.js';
import { type SignIn, SignIns } from './sign-ins.js';
import type { Account, Role, User } from './user.js';
import { ACCOUNTS_LOCK, accountFrom, columnsFor, rowNamed, rowWithId } from './user-rows.js';
import { words } from './words.js';

export class Accounts {
  constructor(private readonly db: Database) {}

  /** The local user, for as long as no account exists. Never cached, since any process may add the first. */
  async localUser(): Promise<User | undefined> {
    const row = await rowWithId(this.db, LOCAL_USER_ID);
    return row?.password_hash === null ? accountFrom(row) : undefined;
  }

  async list(): Promise<Account[]> {
    const rows = await this.db.selectFrom('users').selectAll().where('password_hash', 'is not', null).execute();
    return rows.map(accountFrom).sort((a, b) => a.name.localeCompare(b.name, 'en'));
  }

  requireAdmin(user: User): Promise<void> {
    return requireAdmin(this.db, user);
  }

  async managedBy(admin: User, id: number): Promise<Account> {
    return accountFrom(await rowManagedBy(this.db, admin, id));
  }

  /** Adds the first account and signs in to it. A repeat finds the account there, and so only signs in. */
  async addFirst(by: User | undefined, credentials: Credentials, address: string): Promise<SignIn> {
    try {
      if (by?.isLocal) await this.add(by, credentials);
    } catch (error) {
      if (!(error instanceof Refusal && error.kind === 'conflict')) throw error;
    }
    return new SignIns(this.db).attempt(credentials, address).catch((error: unknown) => {
      throw error instanceof Refusal && error.kind === 'invalid'
        ? new Refusal(words.firstIsTaken(), 'conflict')
        : error;
    });
  }

  /** The first account takes over the local user and is an admin, whatever `role` says. The local user can add only that one. */
  async add(by: User | 'command line', credentials: Credentials, role: Role = 'member'): Promise<Account> {
    const onlyIfFirst = by !== 'command line' && by.isLocal;
    if (by !== 'command line' && !by.isLocal) await requireAdmin(this.db, by);
    const name = accepted(AccountName, credentials.name);
    const hash = await hashPassword(accepted(NewPassword, credentials.password));
    const values = { name, name_key: nameKey(name), password_hash: hash, ...columnsFor(role) };

    return this.db.exclusively(ACCOUNTS_LOCK, async () => {
      const first = await this.db
        .updateTable('users')
        .set({ ...values, ...columnsFor('admin') })
        .where('id', '=', LOCAL_USER_ID)
        .where('password_hash', 'is', null)
        .returningAll()
        .executeTakeFirst();
      if (first) return accountFrom(first);
      if (onlyIfFirst) throw new Refusal(words.firstIsTaken(), 'conflict');
      const taken = await rowNamed(this.db, name);
      if (taken) throw new Refusal(words.nameIsTaken(taken));
      return accountFrom(await this.db.insertInto('users').values(values).returningAll().executeTakeFirstOrThrow());
    });
  }

  /** It holds from the account's next request. */
  setRole(admin: User, id: number, role: Role): Promise<Account> {
    return this.db.exclusively(ACCOUNTS_LOCK, async () => {
      const row = await rowManagedBy(this.db, admin, id);
      await this.db.updateTable('users').set(columnsFor(role)).where('id', '=', id).execute();
      return accountFrom({ ...row, ...columnsFor(role) });
    });
  }

  /** A disabled account keeps its data, and is signed out everywhere. */
  setDisabled(admin: User, id: number, isDisabled: boolean): Promise<Account> {
    return this.db.exclusively(ACCOUNTS_LOCK, async () => {
      const row = await rowManagedBy(this.db, admin, id);
      const change = { is_disabled: Number(isDisabled) };
      await this.db.updateTable('users').set(change).where('id', '=', id).execute();
      if (isDisabled) await new SignIns(this.db).endAll(id);
      return accountFrom({ ...row, ...change });
    });
  }
}
