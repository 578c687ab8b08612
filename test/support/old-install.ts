import { Migrator } from 'kysely';
import { Database } from '../../src/db/database.js';
import { migrations } from '../../src/db/migrations/index.js';
import { DEFAULT_LIMITS, sqliteFile } from '../../src/db/open.js';
import { openPostgres } from '../../src/db/postgres.js';
import { openSqlite } from '../../src/db/sqlite/engine.js';

export const engineAt = ({ data, databaseUrl }) =>
  databaseUrl ? openPostgres(databaseUrl, DEFAULT_LIMITS) : openSqlite(sqliteFile(data));

/** Makes the empty tables of release 1.0.0, and lets `fill` write to them. */
export async function asReleaseOne(location, fill = async (_db) => {}) {
  const db = new Database(await engineAt(location));
  try {
    const provider = { getMigrations: async () => migrations(db) };
    const migrator = new Migrator({ db, disableTransactions: true, provider });
    const { error } = await db.atomically(() => migrator.migrateTo('008-receipts'));
    if (error) throw error;
    await fill(db);
  } finally {
    await db.destroy();
  }
}
