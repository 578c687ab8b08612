import { z } from 'zod';
import { ColumnName, columns, inWords } from './columns.js';

const forEveryColumn = ['is', 'is-not', 'contains', 'empty', 'not-empty'] as const;
const allMatches = [...forEveryColumn, 'at-least', 'at-most', 'between'] as const;

export type Match = (typeof allMatches)[number];

export const matchLabels: Record<Match, string> = {
  is: 'is exactly',
  'is-not': 'is not',
  contains: 'contains',
  empty: 'is empty',
  'not-empty': 'is not empty',
  'at-least': 'is at least',
  'at-most': 'is at most',
  between: 'is between',
};

export interface Filter {
  column: ColumnName;
  match: Match;
  value?: string | undefined;
  /** The upper end of `between`. Both ends are included. */
  to?: string | undefined;
}

const Match = z.enum(allMatches, {
  error: ({ input }) =>
    input ? `There is no match type "${input}". Use one of ${allMatches.join(', ')}.` : 'Please choose a match type.',
});

const Value = z
  .string()
  .trim()
  .max(1000, 'Please use at most 1,000 characters.')
  // PostgreSQL refuses a NUL, and a URL cannot hold half of a surrogate pair.
  .regex(/^[^\0\p{Surrogate}]*$/u, 'Please remove the unreadable character.')
  .optional();

/** The filter form. Each problem is reported at its field, and values that the match type ignores are dropped. */
export const Filter = z
  .object({ column: ColumnName, match: Match, value: Value, to: Value })
  .superRefine((filter, context) => {
    for (const [field, message] of problems(filter)) context.addIssue({ code: 'custom', path: [field], message });
  })
  .overwrite(({ column, match, value, to }) => {
    if (!takesValue(match)) return { column, match };
    return match === 'between' ? { column, match, value, to } : { column, match, value };
  });

export function matchesFor(column: ColumnName): readonly Match[] {
  return ['number', 'date'].includes(columns[column].type) ? allMatches : forEveryColumn;
}

export const takesValue = (match: Match): boolean => match !== 'empty' && match !== 'not-empty';

function* problems(filter: Filter): Generator<[field: keyof Filter, message: string]> {
  const { column, match, value = '', to = '' } = filter;
  if (!matchesFor(column).includes(match)) {
    yield ['match', `"${matchLabels[match]}" is for numbers and dates, and ${columns[column].label} is text.`];
  } else if (takesValue(match)) {
    const inValue = problemIn(value, filter);
    if (inValue) yield ['value', inValue];
    if (match !== 'between') return;
    const inTo = problemIn(to, filter);
    if (inTo) yield ['to', inTo];
    else if (!inValue && operand(column, to) < operand(column, value)) yield ['to', `Please use ${value} or more.`];
  }
}

const DECIMAL = /^[+-]?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i;
const IsoDate = z.iso.date();

function problemIn(text: string, { column, match }: Filter): string | undefined {
  if (text === '') return 'Please specify a value.';
  if (match === 'contains') return undefined;
  const { type } = columns[column];
  const isNumber = DECIMAL.test(text) && Number.isFinite(Number(text));
  if (type === 'number' && !isNumber) return 'Please enter a number, such as 1250.5.';
  if (type === 'date' && !IsoDate.safeParse(text).success) return 'Please enter a date as YYYY-MM-DD.';
  return undefined;
}

/** A filter's value, as its column stores it. */
export function operand(column: ColumnName, text: string): string | number {
  return columns[column].type === 'number' ? Number(text) : text;
}

/** The words on a filter's chip, such as `Taxon contains “calanus”`. */
export function describeFilter({ column, match, value = '', to }: Filter): string {
  const { label, type } = columns[column];
  const start = `${label} ${matchLabels[match]}`;
  if (!takesValue(match)) return start;
  if (match === 'between') return `${start} ${value} and ${to}`;
  if (type === 'number' || type === 'date') return `${start} ${value}`;
  return `${start} “${match === 'contains' ? value : inWords(column, value)}”`;
}

export const describeFilters = (filters: readonly Filter[]): string => filters.map(describeFilter).join(' · ');
