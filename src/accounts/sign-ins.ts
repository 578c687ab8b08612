import { randomBytes } from 'node:crypto';
import { Refusal } from '../base/refusal.js';
import type { Database } from '../db/database.js';
import { type Credentials, nameKey } from './credentials.js';
import { digest } from './digest.js';
import { verifyPassword } from './password-hash.js';
import { RateLimits } from './rate-limits.js';
import type { User } from './user.js';
import { ACCOUNTS_LOCK, accountFrom, rowNamed, rowWithId } from './user-rows.js';
import { words } from './words.js';

const LIFETIME_MS = 30 * 24 * 60 * 60_000;

export interface SignIn {
  readonly user: User;
  /** The secret that the browser holds. Only its hash is stored. */
  readonly token: string;
  readonly expiresAt: number;
}

export class SignIns {
  constructor(private readonly db: Database) {}

  /** Counts the attempt against `address`, so call it before any write: see `RateLimits`. */
  async attempt({ name, password }: Credentials, address: string): Promise<SignIn> {
    const limits = new RateLimits(this.db);
    const row = await rowNamed(this.db, name);
    // Guesses count against one password, so a reset lets a locked-out user straight back in.
    const target = row?.password_hash ?? nameKey(name);
    await limits.countSignIn(target, address);
    const matches = await verifyPassword(password, row?.password_hash);
    if (!row || !matches) throw new Refusal(words.noMatch());

    return this.db.exclusively(ACCOUNTS_LOCK, async () => {
      const latest = await rowWithId(this.db, row.id);
      if (latest?.password_hash !== row.password_hash) throw new Refusal(words.noMatch());
      if (latest.is_disabled) throw new Refusal(words.disabled());
      await limits.forgiveSignIn(target, address);
      return this.start(accountFrom(latest));
    });
  }

  /** Asks for no password, so it is for someone who has just proved or chosen theirs. */
  async start(user: User): Promise<SignIn> {
    const token = randomBytes(32).toString('base64url');
    const expiresAt = Date.now() + LIFETIME_MS;
    await this.db.deleteFrom('sign_ins').where('expires_at', '<=', Date.now()).execute();
    await this.db
      .insertInto('sign_ins')
      .values({ token_hash: digest(token), user_id: user.id, expires_at: expiresAt })
      .execute();
    return { user, token, expiresAt };
  }

  async find(token: string): Promise<SignIn | undefined> {
    const row = await this.db
      .selectFrom('sign_ins')
      .innerJoin('users', 'users.id', 'sign_ins.user_id')
      .selectAll('users')
      .select('expires_at')
      .where('token_hash', '=', digest(token))
      .where('expires_at', '>', Date.now())
      .executeTakeFirst();
    return row && { user: accountFrom(row), token, expiresAt: row.expires_at };
  }

  async end({ token }: SignIn): Promise<void> {
    await this.db.deleteFrom('sign_ins').where('token_hash', '=', digest(token)).execute();
  }

  async endAll(userId: number, keep?: SignIn): Promise<void> {
    const all = this.db.deleteFrom('sign_ins').where('user_id', '=', userId);
    await (keep ? all.where('token_hash', '!=', digest(keep.token)) : all).execute();
  }
}
