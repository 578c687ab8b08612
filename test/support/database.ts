import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { openDatabase } from '../../src/db/open.js';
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

/** Makes an empty database on the server at `serverUrl`, and gives its URL. */
export async function createPostgresDatabase(serverUrl) {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  const client = new pg.Client(serverUrl);
  await client.connect();
  await client.query(`create database ${name}`);
  await client.end();
  return new URL(name, serverUrl).href;
}
