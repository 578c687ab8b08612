// English: for the command line.
import type Sqlite from 'better-sqlite3';
import { DEFAULT_MIGRATION_TABLE, sql } from 'kysely';
import { Refusal } from '../../base/refusal.js';
import { Database } from '../database.js';
import { openDatabase } from '../open.js';
import { openPostgres } from '../postgres.js';
import { Checksum } from './checksum.js';
import { openAlone } from './source.js';
import { columnsOf, countersOf, PATIENT, quoted, rowsOf, tablesOf } from './tables.js';

/** Makes a SQLite install in `data` with what a PostgreSQL one holds at one moment, while that runs. */
export async function copyFromPostgres(databaseUrl: string, data: string): Promise<void> {
  await (await openDatabase({ data })).destroy();
  const target = openAlone(data).exec('commit; pragma foreign_keys = off; begin');
  // Not `openDatabase`, since a backup must not upgrade what it is there to protect.
  const source = new Database(openPostgres(databaseUrl, PATIENT));
  try {
    await source.atomically(async () => {
      await sql`set transaction isolation level repeatable read, read only`.execute(source);
      await requireSameRelease(source, target);
      for (const table of tablesOf(target)) await copyTable(source, target, table);
    });
    target.exec('commit');
  } finally {
    target.close();
    await source.destroy();
  }
}

async function requireSameRelease(source: Database, target: Sqlite.Database): Promise<void> {
  const select = `select name from ${DEFAULT_MIGRATION_TABLE} order by name`;
  const { rows } = await sql.raw<{ name: string }>(select).execute(source);
  if (rows.map(({ name }) => name).join() === target.prepare(select).pluck().all().join()) return;
  throw new Refusal('This database was last opened by another release. Back it up with that one, or with pg_dump.');
}

async function copyTable(source: Database, target: Sqlite.Database, table: string): Promise<void> {
  const columns = columnsOf(target, table);
  const select = `select ${columns.join()} from ${quoted(table)}`;
  const insert = target.prepare(`insert into ${quoted(table)} (${columns}) values (${columns.map(() => '?')})`);
  const [sent, arrived] = [new Checksum(), new Checksum()];
  target.exec(`delete from ${quoted(table)}`);
  for await (const row of rowsOf(source, select)) {
    sent.add(row);
    insert.run(row);
  }
  for (const row of target.prepare<[], unknown[]>(select).raw().iterate()) arrived.add(row);
  if (arrived.total !== sent.total)
    throw new Refusal(`The table "${table}" reads back other values than it was given.`);

  // So that the id of a deleted row is not used again.
  for (const { sequence } of await countersOf(source, table)) {
    const lastId = sql<{ id: number }>`select last_value - (not is_called)::int as id from ${sql.raw(sequence)}`;
    const { rows } = await lastId.execute(source);
    target.prepare('delete from sqlite_sequence where name = ?').run(table);
    target.prepare('insert into sqlite_sequence values (?, ?)').run(table, BigInt(rows[0]?.id ?? 0));
  }
}
