import { CompiledQuery, sql } from 'kysely';
import type { Database } from './database.js';
import type { Schema } from './schema.js';

const ROWS_A_STATEMENT = 100;
const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

type Columns<Table extends keyof Schema> = readonly (keyof Schema[Table] & string)[];
type Rows = readonly (readonly unknown[])[];

/** Inserts many rows. Kysely would take longer to build these statements than the database takes to run them. */
export async function insertRows<Table extends keyof Schema>(
  db: Database,
  table: Table,
  columns: Columns<Table>,
  rows: Rows,
): Promise<void> {
  if (rows.length === 0) return;
  await (db.kind === 'sqlite' ? insert(db, table, columns, rows) : copy(db, table, columns, rows.map(lineOf)));
}

/** Like `insertRows`, and gives each row's new id. They rise from row to row. */
export async function insertWithIds<Table extends keyof Schema>(
  db: Database,
  table: Table,
  columns: Columns<Table>,
  rows: Rows,
): Promise<number[]> {
  if (rows.length === 0) return [];
  if (db.kind === 'postgres') {
    const ids = await takeIds(db, table, rows.length);
    const lines = rows.map((row, index) => `${ids[index]}\t${lineOf(row)}`);
    await copy(db, table, ['id', ...columns], lines);
    return ids;
  }
  // SQLite has one writer, so they are consecutive, which is much cheaper than having them returned.
  return db.atomically(async () => {
    await insert(db, table, columns, rows);
    const { rows: found } = await sql<{ id: number }>`select last_insert_rowid() as id`.execute(db);
    const first = (found[0]?.id ?? 0) - rows.length + 1;
    return rows.map((_, index) => first + index);
  });
}

const into = (table: string, columns: readonly string[]): string => `"${table}" ("${columns.join('", "')}")`;

async function insert(db: Database, table: string, columns: readonly string[], rows: Rows): Promise<void> {
  const blanks = `(${columns.map(() => '?').join()})`;
  const statement = (count: number): string =>
    `insert into ${into(table, columns)} values ${Array(count).fill(blanks).join()}`;
  const full = statement(ROWS_A_STATEMENT);
  const none: unknown[] = [];
  for (let start = 0; start < rows.length; start += ROWS_A_STATEMENT) {
    const some = rows.slice(start, start + ROWS_A_STATEMENT);
    const text = some.length === ROWS_A_STATEMENT ? full : statement(some.length);
    await db.executeQuery(CompiledQuery.raw(text, none.concat(...some)));
  }
}

/** COPY returns nothing, so the ids are drawn first. */
async function takeIds(db: Database, table: string, count: number): Promise<number[]> {
  const { rows } = await sql<{ ids: number[] }>`
    select json_agg(nextval((select pg_get_serial_sequence(${table}, 'id')::regclass))) as ids
    from generate_series(1, ${count}::integer)`.execute(db);
  return rows[0]?.ids ?? [];
}

async function copy(db: Database, table: string, columns: readonly string[], lines: string[]): Promise<void> {
  await db.executeQuery(CompiledQuery.raw(`copy ${into(table, columns)} from stdin`, [`${lines.join('\n')}\n`]));
}

const lineOf = (row: readonly unknown[]): string => row.map(fieldOf).join('\t');

/** In the text format of COPY. */
function fieldOf(value: unknown): string | number {
  if (value === null || value === undefined) return '\\N';
  if (typeof value === 'number') return value;
  if (value instanceof Uint8Array) return `\\\\x${Buffer.from(value).toString('hex')}`;
  return String(value).replace(/[\\\t\n\r]/g, (character) => ESCAPES[character] ?? character);
}
