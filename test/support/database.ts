import { openDatabase } from '../../src/db/open.js';
import { createPostgresDatabase } from './postgres.js';
import { scratchFolder } from './scratch.js';

/** A new install's folder and database: SQLite, or PostgreSQL in the run that sets `TEST_POSTGRES_URL`. */
export async function emptyLocation() {
  const server = process.env.TEST_POSTGRES_URL;
  return { data: scratchFolder(), databaseUrl: server && (await createPostgresDatabase(server)) };
}

/** Wraps a test so that it gets a database of its own: `test('…', withDatabase(async (db) => …))`. */
export const withDatabase = (body) => async () => {
  const location = await emptyLocation();
  const db = await openDatabase(location);
  try {
    await body(db, location);
  } finally {
    await db.destroy();
  }
};
