import { type Expression, sql } from 'kysely';
import type { Database } from './database.js';

/** The rows of a query, in its order. They leave the scan as one string, which is cheaper than as objects. */
export async function scanAsJson<Row>(
  db: Database,
  query: Expression<Row>,
  columns: (keyof Row & string)[],
): Promise<Row[]> {
  const pairs = sql.raw(columns.map((column) => `'${column}', "${column}"`).join());
  const all = db.kind === 'sqlite' ? sql`json_group_array(json_object(${pairs}))` : sql`json_agg(page)::text`;
  const { rows } = await sql<{ json: string | null }>`select ${all} as json from ${query} as page`.execute(db.scans);
  return JSON.parse(rows[0]?.json ?? '[]');
}
