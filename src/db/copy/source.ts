import { existsSync } from 'node:fs';
import type Sqlite from 'better-sqlite3';
import { codeOf } from '../../base/error-code.js';
import { Refusal } from '../../base/refusal.js';
import { sqliteFile } from '../open.js';
import { openHandle } from '../sqlite/driver.js';

export function requireInstall(data: string): void {
  if (existsSync(sqliteFile(data))) return;
  throw new Refusal(`There is no SQLite install in ${data}. Name its folder with --data.`, 'missing');
}

/** A connection that sees the database as it is now until it is closed, whatever others write meanwhile. */
export function openSnapshot(data: string): Sqlite.Database {
  const snapshot = openHandle(sqliteFile(data), { readonly: true });
  // A transaction takes its snapshot at its first read.
  return snapshot.exec('begin; select count(*) from sqlite_schema');
}

/** The only connection to the database until it is closed. Refuses if there is another, even an idle one. */
export function openAlone(data: string): Sqlite.Database {
  const connection = openHandle(sqliteFile(data), { timeout: 0 });
  try {
    return connection.exec('pragma locking_mode = exclusive; begin exclusive');
  } catch (error) {
    connection.close();
    if (!codeOf(error).startsWith('SQLITE_BUSY')) throw error;
    throw new Refusal(`${data} is in use. Stop Ringnet first, or what it writes next would stay behind.`, 'conflict');
  }
}
