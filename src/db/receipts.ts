import type { Database } from './database.js';

// Longer than a ship's link stays down with a page still open.
const LIFETIME_MS = 7 * 24 * 60 * 60_000;

/** The action layer's `ReceiptStore`, in the same transaction as each action's writes. */
export class Receipts {
  readonly remembersFor = LIFETIME_MS;

  constructor(private readonly db: Database) {}

  async find(key: string): Promise<string | undefined> {
    const live = this.db.selectFrom('receipts').select('receipt').where('expires_at', '>', Date.now());
    return (await live.where('key', '=', key).executeTakeFirst())?.receipt;
  }

  keep(key: string, write: () => Promise<string>): Promise<void> {
    return this.db.atomically(async () => {
      const receipt = await write();
      const now = Date.now();
      await this.db.deleteFrom('receipts').where('key', '=', key).where('expires_at', '<=', now).execute();
      await this.db
        .insertInto('receipts')
        .values({ key, receipt, expires_at: now + LIFETIME_MS })
        .execute();
    });
  }

  async forgetExpired(): Promise<void> {
    await this.db.deleteFrom('receipts').where('expires_at', '<=', Date.now()).execute();
  }
}
