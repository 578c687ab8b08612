import type Sqlite from 'better-sqlite3';
import { sql } from 'kysely';
import { Refusal } from '../../base/refusal.js';
import { Database } from '../database.js';
import { explainSetUp, requireRoomForJobs } from '../fitness.js';
import { migrate } from '../migrate.js';
import { openDatabase } from '../open.js';
import { openPostgres } from '../postgres.js';
import { moveTable } from './move-table.js';
import { openAlone, requireInstall } from './source.js';
import { PATIENT, tablesOf } from './tables.js';

/**
 * Copies the SQLite database in `data` into an empty PostgreSQL one, whole or not at all. Resolves to its rows.
 * `first` runs once both sides are known to be fit, while nothing else can open the install.
 */
export async function moveToPostgres(data: string, databaseUrl: string, first?: () => Promise<void>): Promise<number> {
  requireInstall(data);
  // Both sides must have today's tables, but those of a running install are not to be changed under it.
  openAlone(data).close();
  await (await openDatabase({ data })).destroy();
  const source = openAlone(data);
  const target = new Database(openPostgres(databaseUrl, PATIENT));
  try {
    await requireEmpty(target);
    await requireRoomForJobs(target);
    await first?.();
    return await target.exclusively('migrations', async () => {
      // Again, in case a server or a second move got there while this one waited its turn.
      await requireEmpty(target);
      await migrate(target);
      return withoutForeignKeys(target, () => moveTables(source, target));
    });
  } catch (error) {
    throw explainSetUp(error);
  } finally {
    source.close();
    await target.destroy();
  }
}

async function requireEmpty(target: Database): Promise<void> {
  const { rows } = await sql`select 1 from pg_tables where schemaname = current_schema()`
    .execute(target)
    .catch((error: NodeJS.ErrnoException) => {
      throw new Refusal(`Could not open the PostgreSQL database: ${error.message || error.code}`);
    });
  if (rows.length > 0)
    throw new Refusal(
      'That PostgreSQL database is in use: it already has tables. Move into a new, empty one.',
      'conflict',
    );
}

// As pg_dump does it: no order of tables suits keys that form a cycle, and adding a key checks all its rows at once.
async function withoutForeignKeys<T>(target: Database, work: () => Promise<T>): Promise<T> {
  const { rows: keys } = await sql<{ drop: string; add: string }>`
    select format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop,
           format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as add
    from pg_constraint
    where contype = 'f' and connamespace = (select oid from pg_namespace where nspname = current_schema())
  `.execute(target);
  for (const { drop } of keys) await sql.raw(drop).execute(target);
  const result = await work();
  for (const { add } of keys) await sql.raw(add).execute(target);
  return result;
}

async function moveTables(source: Sqlite.Database, target: Database): Promise<number> {
  const tables = tablesOf(source);
  let rows = 0;
  for (const table of tables) {
    rows += await moveTable(source, target, table).catch((error: Error) => {
      throw new Refusal(`Nothing was moved. The table "${table}" could not be copied: ${error.message}`);
    });
  }
  // Without statistics, the first queries would be planned as if the tables were empty.
  await sql`analyze ${sql.join(tables.map((table) => sql.id(table)))}`.execute(target);
  return rows;
}
