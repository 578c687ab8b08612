import { type Expression, type SqlBool, sql } from 'kysely';
import { foldCase } from '../../db/case-folding.js';
import type { Database } from '../../db/database.js';
import { currentRecords } from '../model/current-records.js';
import type { UnlistedNames } from '../model/taxon.js';
import { unlistedNames } from '../reading/lists/unlisted-names.js';
import { type ColumnName, columnNames, columns, inWords } from './columns.js';
import { passing } from './conditions.js';
import { Filter } from './filter.js';
import { beyond, decodeCursor, encodeCursor, sortKey } from './keyset.js';
import { naturalOrder } from './natural-order.js';
import type { FirstPage, RecordPage } from './record-page.js';
import type { RecordQuery } from './record-query.js';
import { summarise } from './summary/summarise.js';
import type { Summary, SummaryChoice } from './summary/summary.js';

const PAGE_SIZE = 50;
const SUGGESTIONS = 12;
const CANDIDATES = 500;

export class RecordSearch {
  constructor(private readonly db: Database) {}

  async firstPage({ filters, sort }: RecordQuery): Promise<FirstPage> {
    const wanted = passing(this.db, filters);
    if (sort) {
      const [page, count] = await Promise.all([this.#page(wanted, sort), this.#count(wanted)]);
      return { ...page, count };
    }
    // The count carries on from where the page stopped, so the two together read the table once.
    const page = await this.#page(wanted, sort);
    const rest = page.next ? await this.#count(this.#after({ filters }, page.next)) : 0;
    return { ...page, count: page.records.length + rest };
  }

  async pageAfter(query: RecordQuery, cursor: string): Promise<RecordPage> {
    return this.#page(this.#after(query, cursor), query.sort);
  }

  async findsAny(filters: readonly Filter[]): Promise<boolean> {
    const first = currentRecords(this.db.scans).select('id').where(passing(this.db, filters)).limit(1);
    return (await first.executeTakeFirst()) !== undefined;
  }

  summarise(filters: readonly Filter[], choice: SummaryChoice): Promise<Summary> {
    return summarise(this.db, filters, choice);
  }

  unlistedNames(): Promise<UnlistedNames> {
    return unlistedNames(this.db);
  }

  /** Stored values that contain what is typed, those that start with it first. Codes are offered as their words. */
  async suggest(column: ColumnName, typed: string, filters: readonly Filter[] = []): Promise<string[]> {
    const narrowing = Filter.safeParse({ column, match: typed.trim() ? 'contains' : 'not-empty', value: typed });
    if (!narrowing.success || columns[column].type === 'number') return [];
    const rows = await currentRecords(this.db.scans)
      .select(sql.ref<string>(column).as('stored'))
      .distinct()
      .where(passing(this.db, [...filters, narrowing.data]))
      .limit(CANDIDATES)
      .execute();
    // Of the spellings that differ only in case, the map keeps the last: the one with capitals.
    const values = rows
      .map(({ stored }) => inWords(column, stored))
      .sort()
      .reverse();
    const start = foldCase(typed.trim());
    return [...new Map(values.map((value) => [foldCase(value), value]))]
      .sort(([a], [b]) => Number(b.startsWith(start)) - Number(a.startsWith(start)) || naturalOrder(a, b))
      .slice(0, SUGGESTIONS)
      .map(([, value]) => value);
  }

  #after({ filters, sort }: RecordQuery, cursor: string): Expression<SqlBool> {
    return sql`${passing(this.db, filters)} and ${beyond(this.db, decodeCursor(cursor, sort), sort)}`;
  }

  async #page(wanted: Expression<SqlBool>, sort: RecordQuery['sort']): Promise<RecordPage> {
    const key = sort ? sortKey(this.db, sort.column) : sql<null>`null`;
    const records = currentRecords(this.db.scans);
    const byKey = sort && records.orderBy(key, (by) => (sort.descending ? by.desc() : by.asc()).nullsLast());
    const ordered = (byKey ?? records).orderBy('id');
    // Sorting bare ids first spares the lookups for every row that does not make the page.
    const ids = ordered
      .select('id')
      .where(wanted)
      .limit(PAGE_SIZE + 1);
    const rows = await ordered
      .select(['id', ...columnNames, key.as('key')])
      .where('id', 'in', ids)
      .execute();
    const last = rows.length > PAGE_SIZE ? rows[PAGE_SIZE - 1] : undefined;
    return {
      records: rows.slice(0, PAGE_SIZE).map(({ key: _, ...record }) => record),
      next: last ? encodeCursor(last, sort) : null,
    };
  }

  async #count(wanted: Expression<SqlBool>): Promise<number> {
    const { count } = await currentRecords(this.db.scans)
      .select(sql<number>`count(*)`.as('count'))
      .where(wanted)
      .executeTakeFirstOrThrow();
    return count;
  }
}
