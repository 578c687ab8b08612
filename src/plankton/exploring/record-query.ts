import type { z } from 'zod';
import { Refusal } from '../../base/refusal.js';
import { foldCase } from '../../db/case-folding.js';
import { ColumnName } from './columns.js';
import { Filter } from './filter.js';
import { words } from './words.js';

export interface Sort {
  column: ColumnName;
  descending: boolean;
}

/** Which records to list. With no sort they come in the order they were imported. */
export interface RecordQuery {
  filters: readonly Filter[];
  sort?: Sort | undefined;
}

const MOST_FILTERS = 40;

/** Gives `filter=taxon:contains:calanus&sort=-value`. Bookmarks and saved filters hold this text, so it is for good. */
export function encodeQuery({ filters, sort }: RecordQuery): string {
  const parameters = new URLSearchParams(filters.map((filter) => ['filter', encodeFilter(filter)]));
  if (sort) parameters.set('sort', encodeSort(sort));
  return parameters.toString().replaceAll('%3A', ':');
}

export function encodeFilter({ column, match, value, to }: Filter): string {
  const operands = match === 'between' ? `${value}..${to}` : value;
  return operands === undefined ? `${column}:${match}` : `${column}:${match}:${operands}`;
}

export function encodeSort(sort: Sort | undefined): string {
  return sort ? `${sort.descending ? '-' : ''}${sort.column}` : '';
}

/** Reads a URL's query, and passes over the parameters that are not its own. */
export function decodeQuery(search: string): RecordQuery {
  const parameters = new URLSearchParams(search);
  const query = withFilters<RecordQuery>({ filters: [] }, parameters.getAll('filter').map(decodeFilter));
  const sort = parameters.get('sort');
  return sort ? { ...query, sort: decodeSort(sort) } : query;
}

export function decodeFilter(text: string): Filter {
  const [column, match, ...rest] = text.split(':');
  const operands = rest.join(':');
  const [value, ...to] = match === 'between' ? operands.split('..') : [operands];
  return read(Filter, { column, match, value, to: to.join('..') }, (why) => words.badFilter({ text, why }));
}

export function decodeSort(text: string): Sort {
  return {
    column: read(ColumnName, text.replace(/^-/, ''), (why) => words.badSort({ text, why })),
    descending: text.startsWith('-'),
  };
}

function read<T>(schema: z.ZodType<T>, input: unknown, refusal: (why: string) => string): T {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw new Refusal(refusal(result.error.issues[0]?.message ?? ''));
}

/** Adds those of `added` that the query does not have yet. */
export function withFilters<Query extends RecordQuery>(query: Query, added: readonly Filter[]): Query {
  const filters = new Map<string, Filter>();
  for (const filter of [...query.filters, ...added]) {
    const key = foldCase(encodeFilter(filter));
    if (!filters.has(key)) filters.set(key, filter);
  }
  if (filters.size > MOST_FILTERS) throw new Refusal(words.manyFilters({ most: MOST_FILTERS }));
  return { ...query, filters: [...filters.values()] };
}

export function withoutFilter<Query extends RecordQuery>(query: Query, removed: Filter): Query {
  return { ...query, filters: query.filters.filter((filter) => encodeFilter(filter) !== encodeFilter(removed)) };
}
