import { joined, type Message } from '../base/message.js';
import { Refusal } from '../base/refusal.js';
import type { Database } from '../db/database.js';
import { digest } from './digest.js';
import { networkOf } from './network.js';
import type { User } from './user.js';
import { words } from './words.js';

const WINDOW_MS = 15 * 60_000;
const LOCK = 'rate-limits';

export class TooOften extends Refusal {
  constructor(
    what: Message,
    readonly waitMs: number,
  ) {
    super(joined([what, words.tryAgainIn({ minutes: Math.ceil(waitMs / 60_000) })]), 'too-often');
  }
}

interface Limit {
  readonly key: string;
  readonly most: number;
}

// The key is hashed because people type passwords into the name field.
const limit = (most: number, ...subject: (string | number)[]): Limit => ({
  most,
  key: digest(JSON.stringify(subject)),
});

// One address runs out of guesses long before an account does, so a lone stranger locks out only their own address.
const guessLimits = (target: string, address: string): [Limit, Limit, Limit] => [
  limit(10, 'target from address', target, networkOf(address)),
  limit(50, 'address', networkOf(address)),
  limit(100, 'target', target),
];

/**
 * Each `count` throws `TooOften` past its limit. It commits by itself, so that the refusal of what it counted does
 * not undo it. So count before the action's first write.
 */
export class RateLimits {
  constructor(private readonly db: Database) {}

  countUpload(user: Pick<User, 'id'>): Promise<void> {
    return this.#count(words.tooManyUploads(), [limit(300, 'upload', user.id)]);
  }

  /** A guess at `target` is counted before it is checked, so that guesses sent together cannot outrun the count. */
  countSignIn(target: string, address: string): Promise<void> {
    return this.#count(words.tooManySignIns(), guessLimits(target, address));
  }

  /** Others' failures stay counted, or signing in to one account would buy more guesses at the rest. */
  forgiveSignIn(target: string, address: string): Promise<void> {
    const [own, ...shared] = guessLimits(target, address);
    const sharedKeys = shared.map(({ key }) => key);
    return this.db.exclusively(LOCK, async () => {
      await this.db.deleteFrom('rate_limits').where('key', '=', own.key).execute();
      await this.db
        .updateTable('rate_limits')
        .set((eb) => ({ used: eb('used', '-', 1) }))
        .where('key', 'in', sharedKeys)
        .execute();
    });
  }

  countPasswordCheck(target: string): Promise<void> {
    return this.#count(words.tooManyPasswordChecks(), [limit(10, 'current password', target)]);
  }

  #count(what: Message, limits: Limit[]): Promise<void> {
    return this.db.separately(() =>
      this.db.exclusively(LOCK, async () => {
        const now = Date.now();
        await this.db.deleteFrom('rate_limits').where('resets_at', '<=', now).execute();
        let waitMs = 0;
        for (const { key, most } of limits) {
          const { used, resets_at } = await this.#increase(key, now);
          if (used > most) waitMs = Math.max(waitMs, resets_at - now);
        }
        if (waitMs > 0) throw new TooOften(what, waitMs);
      }),
    );
  }

  #increase(key: string, now: number): Promise<{ used: number; resets_at: number }> {
    return this.db
      .insertInto('rate_limits')
      .values({ key, used: 1, resets_at: now + WINDOW_MS })
      .onConflict((conflict) => conflict.column('key').doUpdateSet((eb) => ({ used: eb('rate_limits.used', '+', 1) })))
      .returning(['used', 'resets_at'])
      .executeTakeFirstOrThrow();
  }
}
