import { type Expression, type SqlBool, sql } from 'kysely';
import { foldCase } from '../../db/case-folding.js';
import type { Database } from '../../db/database.js';
import { categories, currentRecords, recordsWithIds, sightings, stands } from '../model/current-records.js';
import { naturalOrder } from '../model/natural-order.js';
import { PackedRecords } from '../model/packed-records.js';
import type { TalliedTaxon, TaxonPage, TaxonSearch, UnlistedNames } from '../model/taxon.js';
import { columnNames, columns, type FilterColumn, inWords, partOf } from './columns.js';
import { passing, storedAs } from './conditions.js';
import { Filter, joinList, splitList } from './filter.js';
import { beyond, decodeCursor, encodeCursor, type Position, sortKey } from './keyset.js';
import type { FirstPage, RecordPage } from './record-page.js';
import type { RecordQuery, Sort } from './record-query.js';
import { Selection } from './selection.js';
import { summarise } from './summary/summarise.js';
import type { Summary, SummaryChoice } from './summary/summary.js';
import { searchTaxa, taxaInRecords, unlistedNames } from './taxon-tallies.js';

const PAGE_SIZE = 50;
const SUGGESTIONS = 12;
const CANDIDATES = 500;

/** Whether the packed records can answer, with no scan of the table. */
const isPacked = (filters: readonly Filter[]): boolean => filters.every(({ column }) => partOf(column) !== 'record');

export class RecordSearch {
  constructor(private readonly db: Database) {}

  async firstPage({ filters, sort }: RecordQuery): Promise<FirstPage> {
    const wanted = passing(this.db, filters);
    if (sort) {
      const counting = isPacked(filters) ? this.#packed(filters).then(({ count }) => count) : this.#count(wanted);
      const [page, count] = await Promise.all([this.#scanned(wanted, sort), counting]);
      return { ...page, count };
    }
    if (isPacked(filters)) return this.#packed(filters);
    // The count carries on from where the page stopped, so the two together read the table once.
    const page = await this.#scanned(wanted, sort);
    const rest = page.next ? await this.#count(this.#after({ filters }, decodeCursor(page.next, sort))) : 0;
    return { ...page, count: page.records.length + rest };
  }

  async pageAfter(query: RecordQuery, cursor: string): Promise<RecordPage> {
    const position = decodeCursor(cursor, query.sort);
    if (query.sort || !isPacked(query.filters)) return this.#scanned(this.#after(query, position), query.sort);
    const { records, next } = await this.#packed(query.filters, position.id);
    return { records, next };
  }

  async findsAny(filters: readonly Filter[]): Promise<boolean> {
    const first = this.#standing().select('id').where(passing(this.db, filters)).limit(1);
    return (await first.executeTakeFirst()) !== undefined;
  }

  summarise(filters: readonly Filter[], choice?: SummaryChoice): Promise<Summary> {
    return summarise(this.db, { filters }, choice);
  }

  taxa(): Promise<TalliedTaxon[]> {
    return taxaInRecords(this.db);
  }

  searchTaxa(search: TaxonSearch): Promise<TaxonPage<TalliedTaxon>> {
    return searchTaxa(this.db, search);
  }

  unlistedNames(): Promise<UnlistedNames> {
    return unlistedNames(this.db);
  }

  /** Stored values that contain what is typed, those that start with it first. Codes are offered as their words. */
  async suggest(column: FilterColumn, typed: string, filters: readonly Filter[] = []): Promise<string[]> {
    const narrowing = Filter.safeParse({ column, match: typed.trim() ? 'contains' : 'not-empty', value: typed });
    if (!narrowing.success || columns[column].type === 'number') return [];
    const rows = await this.#valuesOf(column, passing(this.db, [...filters, narrowing.data]));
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

  /** For `one-of`: the list so far, with each way to finish its last value. */
  async suggestInList(column: FilterColumn, list: string, filters: readonly Filter[] = []): Promise<string[]> {
    const listed = splitList(list);
    const typed = /,\s*$/.test(list) ? '' : (listed.pop() ?? '');
    const values = await this.suggest(column, typed, filters);
    return values.filter((value) => !listed.includes(value)).map((value) => joinList([...listed, value]));
  }

  #valuesOf(column: FilterColumn, wanted: Expression<SqlBool>): Promise<{ stored: string }[]> {
    const stored = (column === 'taxon' ? sql.ref<string>('taxon_name') : storedAs(this.db, column)).as('stored');
    const found = this.#standing().where(wanted);
    const values = {
      sighting: sightings(this.db.scans).where('sighting_id', 'in', found.select('sighting_id')).select(stored),
      category: categories(this.db.scans).where('category_id', 'in', found.select('category_id')).select(stored),
      record: found.select(stored),
    };
    const all = this.db.scans.selectFrom(sql<{ stored: string }>`${values[partOf(column)]}`.as('found'));
    return all.select('stored').distinct().limit(CANDIDATES).execute();
  }

  #packed(filters: readonly Filter[], after = 0): Promise<FirstPage> {
    return PackedRecords.read(this.db, async (records) => {
      const selection = await Selection.of(this.db, records, { filters });
      const { count, ids } = await selection.first(PAGE_SIZE + 1, after);
      return { ...(await this.#page(ids, undefined)), count };
    });
  }

  // Sorting bare ids first spares the lookups for every row that does not make the page.
  async #scanned(wanted: Expression<SqlBool>, sort: Sort | undefined): Promise<RecordPage> {
    const rows = await this.#ordered(currentRecords(this.db.scans), sort)
      .select('id')
      .where(wanted)
      .limit(PAGE_SIZE + 1)
      .execute();
    return this.#page(
      rows.map(({ id }) => id),
      sort,
    );
  }

  async #page(ids: number[], sort: Sort | undefined): Promise<RecordPage> {
    const key = sort ? sortKey(this.db, sort.column) : sql<null>`null`;
    const ordered = this.#ordered(recordsWithIds(this.db.scans, ids), sort);
    const rows = await ordered.select(['id', ...columnNames, key.as('key')]).execute();
    const last = rows.length > PAGE_SIZE ? rows[PAGE_SIZE - 1] : undefined;
    return {
      records: rows.slice(0, PAGE_SIZE).map(({ key: _, ...record }) => record),
      next: last ? encodeCursor(last, sort) : null,
    };
  }

  #ordered(records: ReturnType<typeof currentRecords>, sort: Sort | undefined) {
    if (!sort) return records.orderBy('id');
    const key = sortKey(this.db, sort.column);
    return records.orderBy(key, (by) => (sort.descending ? by.desc() : by.asc()).nullsLast()).orderBy('id');
  }

  #after({ filters, sort }: RecordQuery, position: Position): Expression<SqlBool> {
    return sql`${passing(this.db, filters)} and ${beyond(this.db, position, sort)}`;
  }

  async #count(wanted: Expression<SqlBool>): Promise<number> {
    const counting = this.#standing().select(sql<number>`count(*)`.as('count'));
    return (await counting.where(wanted).executeTakeFirstOrThrow()).count;
  }

  #standing() {
    return this.db.scans.selectFrom('records').where(stands('records'));
  }
}
