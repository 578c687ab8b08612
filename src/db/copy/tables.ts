import type Sqlite from 'better-sqlite3';
import { DEFAULT_MIGRATION_LOCK_TABLE, DEFAULT_MIGRATION_TABLE, sql } from 'kysely';
import type { Database } from '../database.js';

const ROWS_AT_ONCE = 1000;

/** Work on the SQLite side of a copy may leave its one PostgreSQL transaction idle for long. */
export const PATIENT = { connections: 2, timeoutMs: 60 * 60_000 };

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** Asked of the database, so that a new table travels without being listed anywhere. */
export function tablesOf(sqlite: Sqlite.Database): string[] {
  return sqlite
    .prepare<string[], string>(
      "select name from sqlite_schema where type = 'table' and name not glob 'sqlite_*' and name not in (?, ?)",
    )
    .pluck()
    .all(DEFAULT_MIGRATION_TABLE, DEFAULT_MIGRATION_LOCK_TABLE);
}

/** Quoted, and without the generated ones, which each database works out for itself. */
export const columnsOf = (sqlite: Sqlite.Database, table: string): string[] =>
  sqlite.prepare<[string], string>('select name from pragma_table_info(?)').pluck().all(table).map(quoted);

/** The columns that PostgreSQL numbers by itself. */
export async function countersOf(postgres: Database, table: string): Promise<{ name: string; sequence: string }[]> {
  const { rows } = await sql<{ name: string; sequence: string }>`
    select column_name as name, pg_get_serial_sequence(${quoted(table)}, column_name) as sequence
    from information_schema.columns
    where table_schema = current_schema() and table_name = ${table}
      and (is_identity = 'YES' or column_default like 'nextval(%')
  `.execute(postgres);
  return rows;
}

/** Call it within a transaction. */
export async function* rowsOf(postgres: Database, select: string): AsyncGenerator<unknown[]> {
  await sql.raw(`declare copied no scroll cursor for ${select}`).execute(postgres);
  for (;;) {
    const { rows } = await sql<object>`fetch ${sql.lit(ROWS_AT_ONCE)} from copied`.execute(postgres);
    if (rows.length === 0) break;
    for (const row of rows) yield Object.values(row);
  }
  await sql`close copied`.execute(postgres);
}
