import { z } from 'zod';
import { language } from '../../base/language.js';
import { columnLabel, columns, FilterColumn, inWords } from './columns.js';
import { matchWords, words } from './words.js';

const forEveryColumn = ['is', 'is-not', 'one-of', 'starts-with', 'contains', 'empty', 'not-empty'] as const;
const allMatches = [...forEveryColumn, 'at-least', 'at-most', 'between'] as const;

export type Match = (typeof allMatches)[number];

export const matchLabel = (match: Match): string => matchWords[match]();

export interface Filter {
  column: FilterColumn;
  match: Match;
  value?: string | undefined;
  /** The upper end of `between`. Both ends are included. */
  to?: string | undefined;
}

const Match = z.enum(allMatches, {
  error: ({ input }) =>
    input ? words.noSuchMatch({ name: String(input), names: allMatches.join(', ') }) : words.chooseMatch(),
});

const Value = z
  .string()
  .trim()
  .max(1000, { error: () => words.atMost({ most: 1000 }) })
  // PostgreSQL refuses a NUL, and a URL cannot hold half of a surrogate pair.
  .regex(/^[^\0\p{Surrogate}]*$/u, { error: words.unreadable })
  .optional();

/** The filter form. Each problem is reported at its field, and values that the match type ignores are dropped. */
export const Filter = z
  .object({ column: FilterColumn, match: Match, value: Value, to: Value })
  .overwrite(withDecimalPoints)
  .superRefine((filter, context) => {
    for (const [field, message] of problems(filter)) context.addIssue({ code: 'custom', path: [field], message });
  })
  .overwrite(({ column, match, value, to }) => {
    if (!takesValue(match)) return { column, match };
    return match === 'between' ? { column, match, value, to } : { column, match, value };
  });

/** A French reader types 1,5. An address always holds 1.5. */
function withDecimalPoints(filter: Filter): Filter {
  if (language() !== 'fr' || filter.match === 'one-of' || columns[filter.column]?.type !== 'number') return filter;
  return { ...filter, value: filter.value?.replace(',', '.'), to: filter.to?.replace(',', '.') };
}

export function matchesFor(column: FilterColumn): readonly Match[] {
  return ['number', 'date'].includes(columns[column].type) ? allMatches : forEveryColumn;
}

export const takesValue = (match: Match): boolean => match !== 'empty' && match !== 'not-empty';

/** Whether the value is only a piece of what is looked for. */
export const isPartial = (match: Match): boolean => match === 'contains' || match === 'starts-with';

const LONGEST_LIST = 100;
const LIST_ITEM = /\s*"((?:[^"]|"")*)"\s*(?:,|$)|([^,]+)/g;

/** The values of `one-of`. As in CSV, commas part them, and one that holds a comma is in double quotes. */
export function splitList(list: string): string[] {
  return [...list.matchAll(LIST_ITEM)].flatMap(
    ([, quoted, bare = '']) => (quoted?.replaceAll('""', '"') ?? bare).trim() || [],
  );
}

export function joinList(values: readonly string[]): string {
  return values.map((value) => (/[",]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value)).join(', ');
}

function* problems(filter: Filter): Generator<[field: keyof Filter, message: string]> {
  const { column, match, value = '', to = '' } = filter;
  if (!matchesFor(column).includes(match)) {
    yield ['match', words.notForText({ match: matchLabel(match), column: columnLabel(column) })];
  } else if (takesValue(match)) {
    const inValue = problemIn(value, filter);
    if (inValue) yield ['value', inValue];
    if (match !== 'between') return;
    const inTo = problemIn(to, filter);
    if (inTo) yield ['to', inTo];
    else if (!inValue && operand(column, to) < operand(column, value)) yield ['to', words.orMore({ value })];
  }
}

const DECIMAL = /^[+-]?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i;
const IsoDate = z.iso.date();

function problemIn(text: string, { column, match }: Filter): string | undefined {
  if (text === '') return words.giveValue();
  if (isPartial(match)) return undefined;
  if (match === 'one-of') {
    const values = splitList(text);
    if (values.length > LONGEST_LIST) return words.longList({ most: LONGEST_LIST });
    return (values.length > 0 ? values : ['']).map((value) => problemIn(value, { column, match: 'is' })).find(Boolean);
  }
  const { type } = columns[column];
  const isNumber = DECIMAL.test(text) && Number.isFinite(Number(text));
  if (type === 'number' && !isNumber) return words.giveNumber();
  if (type === 'date' && !IsoDate.safeParse(text).success) return words.giveDate();
  return undefined;
}

/** A filter's value, as its column stores it. */
export function operand(column: FilterColumn, text: string): string | number {
  return columns[column].type === 'number' ? Number(text) : text;
}

/** The words on a filter's chip, such as `Taxon contains “calanus”`. */
export function describeFilter({ column, match, value = '', to = '' }: Filter): string {
  const { type } = columns[column];
  const start = `${columnLabel(column)} ${matchLabel(match)}`;
  const shown = (text: string): string => (type === 'number' && language() === 'fr' ? text.replace('.', ',') : text);
  if (!takesValue(match)) return start;
  if (match === 'between') return `${start} ${words.range({ value: shown(value), to: shown(to) })}`;
  const inQuotes = (text: string): string => words.quoted({ text: isPartial(match) ? text : inWords(column, text) });
  const values = (match === 'one-of' ? splitList(value) : [value]).map(
    type === 'number' || type === 'date' ? shown : inQuotes,
  );
  return `${start} ${values.join(', ')}`;
}

export const describeFilters = (filters: readonly Filter[]): string => filters.map(describeFilter).join(' · ');
