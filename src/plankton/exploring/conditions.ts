import { type Expression, type RawBuilder, sql } from 'kysely';
import { foldCase } from '../../db/case-folding.js';
import type { Database } from '../../db/database.js';
import { type Condition, containing, equalling } from '../../db/text-match.js';
import { type ColumnName, codeWords, columns } from './columns.js';
import { type Filter, operand } from './filter.js';

/** Holds for the current records that pass every filter. */
export function passing(db: Database, filters: readonly Filter[]): Condition {
  return sql`(${sql.join([sql`true`, ...filters.map((filter) => passingOne(db, filter))], sql` and `)})`;
}

// What another table holds is tested once for each of its rows, not for each record.
function passingOne(db: Database, filter: Filter): Condition {
  const { column } = filter;
  const passes = test(db, sql.ref(column === 'mission' ? 'name' : column), filter);
  if (column === 'mission') return sql`mission_id in (select id from missions where ${passes})`;
  if (column !== 'file' && column !== 'sheet') return passes;
  // The plus keeps SQLite off the index of revisions, by which a page would have to sort every match.
  return sql`+revision_id in (select revisions.id from revisions join imports on imports.id = import_id where ${passes})`;
}

function test(db: Database, stored: Expression<unknown>, filter: Filter): Condition {
  const { column, match, value = '', to = '' } = filter;
  const isNumber = columns[column].type === 'number';
  const least = (typed: string): RawBuilder<unknown> => bound(operand(column, typed), -1);
  const most = (typed: string): RawBuilder<unknown> => bound(operand(column, typed), 1);
  switch (match) {
    case 'is':
      if (isNumber || columns[column].type === 'date') return sql`${stored} between ${least(value)} and ${most(value)}`;
      return textOrWord(db, stored, filter);
    case 'is-not':
      return sql`(${test(db, stored, { ...filter, match: 'is' })}) is not true`;
    case 'contains':
      return textOrWord(db, isNumber ? digits(db, column, stored) : stored, filter);
    case 'empty':
      return isNumber ? sql`${stored} is null` : sql`coalesce(${stored}, '') = ''`;
    case 'not-empty':
      return isNumber ? sql`${stored} is not null` : sql`${stored} <> ''`;
    case 'at-least':
      return sql`${stored} >= ${least(value)}`;
    case 'at-most':
      return sql`${stored} <= ${most(value)}`;
    case 'between':
      return sql`${stored} between ${least(value)} and ${most(to)}`;
  }
}

/** A formula's 3.7783999999999995 shows as 3.7784, here as in its sheet, so that is what must find it. */
function bound(value: string | number, side: 1 | -1): RawBuilder<unknown> {
  return parameter(typeof value === 'number' ? value + side * Math.abs(value) * 1e-14 : value);
}

/** Without the cast, PostgreSQL refuses to compare an integer column with 1.5. */
export function parameter(value: string | number): RawBuilder<unknown> {
  return typeof value === 'number' ? sql`cast(${value} as double precision)` : sql.val(value);
}

function textOrWord(db: Database, stored: Expression<unknown>, { column, match, value = '' }: Filter): Condition {
  const wanted = foldCase(value);
  const text = (match === 'is' ? equalling : containing)(db, stored, value);
  const codes = codesOf(column, (word) => (match === 'is' ? word === wanted : word.includes(wanted)));
  return codes.length === 0 ? text : sql`(${stored} in (${sql.join(codes)}) or ${text})`;
}

function codesOf(column: ColumnName, isWanted: (foldedWord: string) => boolean): string[] {
  return [...(codeWords[column] ?? [])].filter(([, word]) => isWanted(foldCase(word))).map(([code]) => code);
}

// To 15 figures and with no ".0", on both databases. SQLite spells an integer much faster than it formats one, and
// works out a corrected or looked-up column anew at each mention.
function digits(db: Database, column: ColumnName, number: Expression<unknown>): Expression<unknown> {
  if (db.kind !== 'sqlite') return sql`(${number})::numeric::float8::text`;
  if (columns[column].isWhole) return number;
  return sql`case ${number} = cast(${number} as integer)
    when 1 then cast(${number} as integer) when 0 then format('%.15g', ${number}) end`;
}
