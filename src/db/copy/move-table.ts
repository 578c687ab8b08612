import type Sqlite from 'better-sqlite3';
import { CompiledQuery, sql } from 'kysely';
import type { Database } from '../database.js';
import { Checksum } from './checksum.js';
import { columnsOf, countersOf, quoted, rowsOf } from './tables.js';

// PostgreSQL binds at most 65,535 values to a statement.
const BATCH_VALUES = 20_000;
const BATCH_BYTES = 4 * 1024 * 1024;

/** Replaces the rows of `table` in PostgreSQL, where a migration may have put some, and resolves to their number. */
export async function moveTable(source: Sqlite.Database, target: Database, table: string): Promise<number> {
  await sql`delete from ${sql.id(table)}`.execute(target);
  const columns = columnsOf(source, table).join(', ');
  const select = `select ${columns} from ${quoted(table)}`;
  const rows = source.prepare<[], unknown[]>(select).safeIntegers().raw();
  const sent = new Checksum();
  for (const batch of inBatches(rows.iterate())) {
    for (const row of batch) sent.add(row);
    let place = 0;
    const places = batch.map((row) => `(${row.map(() => `$${++place}`).join()})`).join();
    await target.executeQuery(
      CompiledQuery.raw(`insert into ${quoted(table)} (${columns}) values ${places}`, batch.flat()),
    );
  }
  await continueIds(source, target, table);
  await verify(target, select, sent);
  return sent.rows;
}

function* inBatches(rows: Iterable<unknown[]>): Generator<unknown[][]> {
  let batch: unknown[][] = [];
  let bytes = 0;
  for (const row of rows) {
    batch.push(row);
    for (const value of row) bytes += typeof value === 'string' || Buffer.isBuffer(value) ? value.length : 0;
    if (batch.length * row.length < BATCH_VALUES && bytes < BATCH_BYTES) continue;
    yield batch;
    [batch, bytes] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

// SQLite remembers the highest id it ever gave out, so the id of a deleted row is not used again.
async function continueIds(source: Sqlite.Database, target: Database, table: string): Promise<void> {
  const lastId = source.prepare<[string], number>('select seq from sqlite_sequence where name = ?').pluck().get(table);
  for (const { name, sequence } of await countersOf(target, table)) {
    const next = sql`greatest(max(${sql.id(name)}), ${lastId ?? 0}::bigint) + 1`;
    await sql`select setval(${sequence}, ${next}, false) from ${sql.id(table)}`.execute(target);
  }
}

async function verify(target: Database, select: string, sent: Checksum): Promise<void> {
  const arrived = new Checksum();
  for await (const row of rowsOf(target, select)) arrived.add(row);
  if (arrived.rows !== sent.rows) throw new Error(`${arrived.rows} of its ${sent.rows} rows arrived`);
  if (arrived.total !== sent.total) throw new Error('PostgreSQL reads back other values than it was given');
}
