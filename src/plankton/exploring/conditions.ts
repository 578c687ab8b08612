import { type Expression, type RawBuilder, type SqlBool, sql } from 'kysely';
import { foldCase } from '../../db/case-folding.js';
import type { Database } from '../../db/database.js';
import { taxonKey } from '../../db/stored-forms.js';
import { type Condition, containing, equalling, startingWith } from '../../db/text-match.js';
import { lineages } from '../model/classifications.js';
import { spellingsOf } from '../model/codes.js';
import { categories, sightings } from '../model/current-records.js';
import { isRank } from '../model/rank.js';
import { codeWords, columns, type FilterColumn, partOf } from './columns.js';
import { type Filter, operand, splitList } from './filter.js';

/** Which records: those that pass every filter, in one mission or in all. */
export interface Scope {
  filters: readonly Filter[];
  missionId?: number | undefined;
}

/** Holds for the rows of `records`, or of `currentRecords`, that pass every filter. */
export function passing(db: Database, filters: readonly Filter[]): Condition {
  const { sightings, categories, ofRecord } = narrowed(db, { filters });
  // The plus keeps SQLite off the index of sightings, by which a page would have to sort every match.
  const parts = [sightings && sql`+sighting_id in ${sightings}`, categories && sql`category_id in ${categories}`];
  return sql`(${sql.join([...parts.flatMap((part) => part ?? []), ofRecord], sql` and `)})`;
}

/** The filters by the table that they test, with a query for the ids that pass in each table that has any. */
export function narrowed(db: Database, { filters, missionId }: Scope) {
  const testsOf = (part: ReturnType<typeof partOf>): Condition[] =>
    filters
      .filter(({ column }) => partOf(column) === part)
      .map((filter) => test(db, storedAs(db, filter.column), filter));
  const inMission = missionId === undefined ? [] : [sql<SqlBool>`mission_id = ${missionId}`];
  const [seen, counted, own] = [[...inMission, ...testsOf('sighting')], testsOf('category'), testsOf('record')];
  const all = (tests: Condition[]): Condition => sql`(${sql.join([sql`true`, ...tests], sql` and `)})`;
  return {
    ofSighting: all(seen),
    ofRecord: all(own),
    sightings: seen[0] && sightings(db).select('sighting_id as id').where(all(seen)),
    categories: counted[0] && categories(db).select('category_id as id').where(all(counted)),
    versions: own[0] && db.selectFrom('records').select('id').where(all(own)),
  };
}

/** A column's value, in a query of the table that it belongs to. */
export function storedAs(db: Database, column: FilterColumn): RawBuilder<string> {
  return isRank(column)
    ? sql`(select name from ${lineages(db, column)} as lineage where lineage.aphia_id = counted.aphia_id)`
    : sql.ref(column);
}

const TEXT_TESTS = {
  is: { ofText: equalling, ofWord: (word: string, wanted: string) => word === wanted },
  contains: { ofText: containing, ofWord: (word: string, wanted: string) => word.includes(wanted) },
  'starts-with': { ofText: startingWith, ofWord: (word: string, wanted: string) => word.startsWith(wanted) },
};

function test(db: Database, stored: Expression<unknown>, filter: Filter): Condition {
  const { column, match, value = '', to = '' } = filter;
  const isNumber = columns[column].type === 'number';
  const least = (typed: string): RawBuilder<unknown> => bound(operand(column, typed), -1);
  const most = (typed: string): RawBuilder<unknown> => bound(operand(column, typed), 1);
  switch (match) {
    case 'is':
      if (isNumber || columns[column].type === 'date') return sql`${stored} between ${least(value)} and ${most(value)}`;
      if (column === 'taxon')
        return sql`taxon_id in (select coalesce(merged_into, id) from taxa where key = ${taxonKey(value)})`;
      return textOrWord(db, stored, column, match, value);
    case 'is-not':
      return sql`(${test(db, stored, { ...filter, match: 'is' })}) is not true`;
    case 'one-of': {
      const tests = splitList(value).map((one) => test(db, stored, { column, match: 'is', value: one }));
      return sql`(${sql.join(tests, sql` or `)})`;
    }
    case 'starts-with':
    case 'contains': {
      const found = textOrWord(db, isNumber ? digits(db, column, stored) : stored, column, match, value);
      return column === 'taxon' ? sql`(${found} or ${TEXT_TESTS[match].ofText(db, sql`taxon_name`, value)})` : found;
    }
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

function textOrWord(
  db: Database,
  stored: Expression<unknown>,
  column: FilterColumn,
  match: keyof typeof TEXT_TESTS,
  value: string,
): Condition {
  const { ofText, ofWord } = TEXT_TESTS[match];
  const text = ofText(db, stored, value);
  const codes = codesOf(column, (word) => ofWord(word, foldCase(value)));
  return codes.length === 0 ? text : sql`(${stored} in (${sql.join(codes)}) or ${text})`;
}

function codesOf(column: FilterColumn, isWanted: (foldedWord: string) => boolean): string[] {
  return [...(codeWords[column] ?? [])].filter(([, word]) => spellingsOf(word).some(isWanted)).map(([code]) => code);
}

// To 15 figures and with no ".0", on both databases. SQLite spells an integer much faster than it formats one, and
// works out a corrected or looked-up column anew at each mention.
function digits(db: Database, column: FilterColumn, number: Expression<unknown>): Expression<unknown> {
  if (db.kind !== 'sqlite') {
    // Rounding is the slow part, and a short number needs none.
    return sql`case when octet_length((${number})::text) <= 15 then (${number})::text
      else (${number})::numeric::float8::text end`;
  }
  if (columns[column].isWhole) return number;
  return sql`case ${number} = cast(${number} as integer)
    when 1 then cast(${number} as integer) when 0 then format('%.15g', ${number}) end`;
}
