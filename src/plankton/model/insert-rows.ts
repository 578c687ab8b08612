import { CompiledQuery } from 'kysely';
import type { Database } from '../../db/database.js';
import type { Schema } from '../../db/schema.js';

const ROWS_A_STATEMENT = 100;

/** Inserts many rows. Kysely would take longer to build these statements than the database takes to run them. */
export async function insertRows<Table extends keyof Schema>(
  db: Database,
  table: Table,
  columns: readonly (keyof Schema[Table] & string)[],
  rows: readonly (readonly unknown[])[],
): Promise<void> {
  for (let start = 0; start < rows.length; start += ROWS_A_STATEMENT) {
    const some = rows.slice(start, start + ROWS_A_STATEMENT);
    const names = columns.map((column) => `"${column}"`).join();
    const text = `insert into ${table} (${names}) values ${placeholders(db, some.length, columns.length)}`;
    const none: unknown[] = [];
    await db.executeQuery(CompiledQuery.raw(text, none.concat(...some)));
  }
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
