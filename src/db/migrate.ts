import { Migrator, sql } from 'kysely';
import { Refusal } from '../base/refusal.js';
import type { Database } from './database.js';
import { refuseUnfitIfNew } from './fitness.js';
import { migrations } from './migrations/index.js';

// English: for the command line.
const LATER_RELEASE = 'This database was last opened by a later release of Ringnet. Update Ringnet to open it.';

/** Runs the missing migrations in one transaction, while other processes wait. */
export async function migrate(db: Database): Promise<void> {
  const migrator = new Migrator({
    db,
    disableTransactions: true,
    provider: { getMigrations: async () => migrations(db) },
  });
  await refuseUnfitIfNew(db);
  await db.atomically(async () => {
    // Another process may take minutes to bring a large install up to date.
    if (db.kind === 'postgres') await sql`set local lock_timeout = 0`.execute(db);
    const { error } = await db.exclusively('migrations', () => migrator.migrateToLatest());
    if (error) throw isFromLaterRelease(error) ? new Refusal(LATER_RELEASE, 'conflict') : error;
  });
}

// Kysely gives this no code.
const isFromLaterRelease = (error: unknown): boolean =>
  error instanceof Error && /previously executed migration .* is missing/.test(error.message);
