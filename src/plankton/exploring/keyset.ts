import { type RawBuilder, type SqlBool, sql } from 'kysely';
import { z } from 'zod';
import { Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import { translated } from '../model/codes.js';
import { type ColumnName, codeWords, columns } from './columns.js';
import { parameter } from './conditions.js';
import { encodeSort, type Sort } from './record-query.js';
import { words } from './words.js';

/** Where a record stands in a sorted list: by key with the empty ones last, and then by id. */
export interface Position {
  key: string | number | null;
  id: number;
}

// A cursor carries its key in a URL, so a long comment sorts by its start.
const KEY_LENGTH = 100;

/** Orders the same on both databases, whatever their locale. */
export function sortKey(db: Database, column: ColumnName): RawBuilder<Position['key']> {
  const stored = sql.ref<Position['key']>(column);
  if (columns[column].type === 'number') return stored;
  const cases = [...(codeWords[column] ?? [])].map(
    ([code, word]) => sql`when ${sql.lit(code)} then ${sql.lit(translated(word))}`,
  );
  const shown = cases.length === 0 ? stored : sql`case ${stored} ${sql.join(cases, sql` `)} else ${stored} end`;
  const start = sql`substr(${shown}, 1, ${sql.lit(KEY_LENGTH)})`;
  return db.kind === 'sqlite' ? sql`lower(${start})` : sql`lower(${start} collate "C")`;
}

export function beyond(db: Database, { key, id }: Position, sort: Sort | undefined): RawBuilder<SqlBool> {
  const later = sql<SqlBool>`id > cast(${id} as bigint)`;
  if (!sort) return later;
  const sorted = sortKey(db, sort.column);
  if (key === null) return sql`(${later} and ${sorted} is null)`;
  const [past, orTied] = sort.descending ? [sql`<`, sql`<=`] : [sql`>`, sql`>=`];
  // Each row's key is worked out once. An empty key compares as unknown, which "is not false" lets through.
  return sql`(case when ${later} then ${sorted} ${orTied} ${parameter(key)}
    else ${sorted} ${past} ${parameter(key)} end) is not false`;
}

export function encodeCursor({ key, id }: Position, sort: Sort | undefined): string {
  return Buffer.from(JSON.stringify([encodeSort(sort), key, id])).toString('base64url');
}

export function decodeCursor(cursor: string, sort: Sort | undefined): Position {
  const Key = sort && columns[sort.column].type === 'number' ? z.number() : z.string().regex(/^[^\0]*$/);
  const Cursor = z.tuple([z.literal(encodeSort(sort)), Key.nullable(), z.int()]);
  try {
    const [, key, id] = Cursor.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
    return { key, id };
  } catch {
    throw new Refusal(words.strayCursor());
  }
}
