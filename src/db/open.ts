import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { Database } from './database.js';
import type { Engine } from './engine.js';
import { explainSetUp } from './fitness.js';
import { migrate } from './migrate.js';
import type { PostgresLimits } from './postgres-pool.js';

export interface DatabaseLocation {
  /** The data folder, which holds the SQLite file. */
  readonly data: string;
  /** A PostgreSQL URL to use instead. */
  readonly databaseUrl?: string | undefined;
  readonly databaseLimits?: PostgresLimits;
}

export const DEFAULT_LIMITS: PostgresLimits = { connections: 10, timeoutMs: 20_000 };

export const sqliteFile = (data: string): string => path.join(data, 'ringnet.sqlite');

/** Opens the database, creating it and bringing it up to date as needed. */
export async function openDatabase(location: DatabaseLocation): Promise<Database> {
  const db = new Database(await openEngine(location));
  try {
    await migrate(db);
  } catch (error) {
    await db.destroy();
    throw explainSetUp(error);
  }
  return db;
}

// Each install loads only the driver that it uses.
async function openEngine({ data, databaseUrl, databaseLimits = DEFAULT_LIMITS }: DatabaseLocation): Promise<Engine> {
  if (databaseUrl) return (await import('./postgres.js')).openPostgres(databaseUrl, databaseLimits);
  await mkdir(data, { recursive: true, mode: 0o700 });
  return (await import('./sqlite/engine.js')).openSqlite(sqliteFile(data));
}
