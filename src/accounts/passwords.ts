import { accepted, Refusal } from '../base/refusal.js';
import type { Database } from '../db/database.js';
import { rowManagedBy } from './admin.js';
import { type Credentials, NewPassword } from './credentials.js';
import { hashPassword, verifyPassword } from './password-hash.js';
import { RateLimits } from './rate-limits.js';
import { type SignIn, SignIns } from './sign-ins.js';
import type { Account, User } from './user.js';
import { ACCOUNTS_LOCK, accountFrom, rowNamed, rowWithId, type UserRow } from './user-rows.js';
import { words } from './words.js';

export class Passwords {
  constructor(private readonly db: Database) {}

  /**
   * Keeps `signIn` and ends the user's others: a new token could be lost with the reply that carries it.
   * Counts the attempt, so call it before any write: see `RateLimits`.
   */
  async change(signIn: SignIn, currentPassword: string, newPassword: string): Promise<void> {
    const row = await rowWithId(this.db, signIn.user.id);
    if (!row?.password_hash) throw new Refusal(words.noPasswordYet());
    await new RateLimits(this.db).countPasswordCheck(row.password_hash);
    if (!(await verifyPassword(currentPassword, row.password_hash))) {
      throw new Refusal(words.notCurrentPassword());
    }
    await this.#replace(row, newPassword, signIn);
  }

  async reset(admin: User, id: number, newPassword: string): Promise<Account> {
    return this.#replace(await rowManagedBy(this.db, admin, id), newPassword);
  }

  /** For the command line, whose user holds the database anyway. It lets a locked-out admin back in. */
  async recover({ name, password }: Credentials): Promise<Account> {
    const row = await rowNamed(this.db, name);
    if (!row) throw new Refusal(words.noAccountNamed({ name }), 'missing');
    return this.#replace(row, password);
  }

  async #replace(row: UserRow, password: string, keep?: SignIn): Promise<Account> {
    const hash = await hashPassword(accepted(NewPassword, password));
    return this.db.exclusively(ACCOUNTS_LOCK, async () => {
      const changed = await this.db
        .updateTable('users')
        .set({ password_hash: hash })
        .where('id', '=', row.id)
        .where('password_hash', '=', row.password_hash)
        .returningAll()
        .executeTakeFirst();
      if (!changed) throw new Refusal(words.changedElsewhere(), 'conflict');
      await new SignIns(this.db).endAll(row.id, keep);
      return accountFrom(changed);
    });
  }
}
