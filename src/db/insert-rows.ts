import { CompiledQuery, sql } from 'kysely';
import type { Database } from './database.js';
import type { Schema } from './schema.js';

const ROWS_A_STATEMENT = 100;

type Columns<Table extends keyof Schema> = readonly (keyof Schema[Table] & string)[];
type Rows = readonly (readonly unknown[])[];

/** Inserts many rows. Kysely would take longer to build these statements than the database takes to run them. */
export async function insertRows<Table extends keyof Schema>(
  db: Database,
  table: Table,
  columns: Columns<Table>,
  rows: Rows,
): Promise<void> {
  await insert(db, table, columns, rows, '');
}

/** Like `insertRows`, and gives each row's new id. */
export function insertWithIds<Table extends keyof Schema>(
  db: Database,
  table: Table,
  columns: Columns<Table>,
  rows: Rows,
): Promise<number[]> {
  if (db.kind !== 'sqlite') return insert(db, table, columns, rows, 'returning id');
  // SQLite has one writer, so they are consecutive, which is much cheaper than having them returned.
  return db.atomically(async () => {
    await insert(db, table, columns, rows, '');
    const { rows: found } = await sql<{ id: number }>`select last_insert_rowid() as id`.execute(db);
    const first = (found[0]?.id ?? 0) - rows.length + 1;
    return rows.map((_, index) => first + index);
  });
}

async function insert(db: Database, table: string, columns: readonly string[], rows: Rows, ending: string) {
  const names = columns.map((column) => `"${column}"`).join();
  const statement = (count: number): string =>
    `insert into ${table} (${names}) values ${placeholders(db, count, columns.length)} ${ending}`;
  const ids: number[] = [];
  let full: string | undefined;
  for (let start = 0; start < rows.length; start += ROWS_A_STATEMENT) {
    const some = rows.slice(start, start + ROWS_A_STATEMENT);
    if (some.length === ROWS_A_STATEMENT) full ??= statement(some.length);
    const text = full && some.length === ROWS_A_STATEMENT ? full : statement(some.length);
    const none: unknown[] = [];
    const result = await db.executeQuery<{ id: number }>(CompiledQuery.raw(text, none.concat(...some)));
    ids.push(...result.rows.map(({ id }) => id).sort((a, b) => a - b));
  }
  return ids;
}

function placeholders({ kind }: Database, rows: number, columns: number): string {
  if (kind === 'sqlite')
    return Array(rows)
      .fill(`(${Array(columns).fill('?').join()})`)
      .join();
  const row = (index: number): string =>
    Array.from({ length: columns }, (_, at) => `$${index * columns + at + 1}`).join();
  return Array.from({ length: rows }, (_, index) => `(${row(index)})`).join();
}
