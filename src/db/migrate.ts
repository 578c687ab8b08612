import { Migrator } from 'kysely';
import type { Database } from './database.js';
import { migrations } from './migrations/index.js';

/** Runs the missing migrations in one transaction, while other processes wait. */
export async function migrate(db: Database): Promise<void> {
  const migrator = new Migrator({
    db,
    disableTransactions: true,
    provider: { getMigrations: async () => migrations(db) },
  });
  await db.exclusively('migrations', async () => {
    const { error } = await migrator.migrateToLatest();
    if (error) throw error;
  });
}
