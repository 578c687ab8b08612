import { type RawBuilder, sql } from 'kysely';
import { countOf } from '../../../base/wording.js';
import type { Database } from '../../../db/database.js';
import { currentRecords } from '../../model/current-records.js';
import { measures } from '../../model/record.js';
import type { Filter } from '../filter.js';
import { naturalOrder } from '../natural-order.js';
import { isAmount, quantityName } from '../quantity.js';
import { figure, isMean, raised, raisedPerCubicMetre, type Series, scope, weightName } from './series.js';
import type { Total } from './summary.js';

export interface SeriesTotal {
  series: Series;
  total: Total;
}

interface Tally extends Omit<Series, 'perCubicMetre'> {
  sum: number;
  raisedSum: number;
  sumPerCubicMetre: number;
  valueless: number;
  unsplit: number;
  samplesFound: number;
  samplesExamined: number;
  samplesWithVolume: number;
  samplesLackingVolume: number;
}

export async function totalsOf(db: Database, filters: readonly Filter[]): Promise<SeriesTotal[]> {
  const tallies = await tally(db, filters);
  return tallies.sort(taxaFirst).flatMap((row) => {
    const hasDensity = row.measure === 'count' && isAmount(row) && row.weight === null && row.samplesWithVolume > 0;
    const part = partOf(row, tallies);
    return (hasDensity ? [false, true] : [false]).map((perCubicMetre) => seriesTotal(row, perCubicMetre, part));
  });
}

function tally(db: Database, filters: readonly Filter[]): Promise<Tally[]> {
  const { examined, found } = scope(db, filters);
  const bySample = currentRecords(db.scans)
    .select(['measure', 'unit', weightName.as('weight')])
    .select([
      sql`sum(value) filter (where ${found})`.as('plain'),
      sql`sum(${raised}) filter (where ${found})`.as('raised'),
      sql`sum(${raisedPerCubicMetre}) filter (where ${found})`.as('density'),
      sql`count(*) filter (where value is null and ${found})`.as('valueless'),
      sql`count(value) filter (where split_fraction is null and ${found})`.as('unsplit'),
      sql`count(value)`.as('valued'),
      sql`count(${raisedPerCubicMetre})`.as('with_volume'),
    ])
    .where(examined)
    .groupBy(['mission_id', 'sample', 'measure', 'unit', 'weight']);
  const sum = (column: string): RawBuilder<number> => sql`coalesce(sum(${sql.ref(column)}), 0)`;
  return db.scans
    .selectFrom(bySample.as('samples'))
    .select(['measure', 'unit', 'weight'])
    .select([sum('plain').as('sum'), sum('raised').as('raisedSum'), sum('density').as('sumPerCubicMetre')])
    .select([sum('valueless').as('valueless'), sum('unsplit').as('unsplit')])
    .select([
      sql<number>`count(plain)`.as('samplesFound'),
      sql<number>`count(*) filter (where valued > 0)`.as('samplesExamined'),
      sql<number>`count(*) filter (where with_volume > 0)`.as('samplesWithVolume'),
      sql<number>`count(*) filter (where with_volume < valued)`.as('samplesLackingVolume'),
    ])
    .groupBy(['measure', 'unit', 'weight'])
    .having(sql`count(plain)`, '>', 0)
    .execute();
}

function taxaFirst(a: Tally, b: Tally): number {
  const byWeight = naturalOrder(a.weight ?? '', b.weight ?? '');
  return (
    byWeight || measures.indexOf(a.measure) - measures.indexOf(b.measure) || naturalOrder(a.unit ?? '', b.unit ?? '')
  );
}

/** Beside whole-sample weights, a plain "Total wet weight" would be taken for their sum. */
function partOf({ measure, weight }: Tally, all: readonly Tally[]): string {
  if (weight !== null) return ` (whole sample, ${weight})`;
  return all.some((other) => other.measure === measure && other.weight !== null) ? ' (taxa only)' : '';
}

function seriesTotal(row: Tally, perCubicMetre: boolean, part: string): SeriesTotal {
  const { measure, unit, weight } = row;
  const series = { measure, unit, weight, perCubicMetre };
  const [sum, samples] = sumAndSamples(row, series);
  const name = `${quantityName(series)}${perCubicMetre ? ' per m³' : ''}`;
  const label = `${isMean(series) ? 'Mean' : 'Total'} ${name}${part}`;
  return {
    series,
    total: {
      key: keyOf(series),
      label,
      value: figure(series, sum, samples),
      samples,
      notes: [...notes(row, series, samples)],
    },
  };
}

/** `count`, `count-per-m3`, `biomass:mg/m3`, `wet_weight::totwt`. Bookmarks hold this text, so it is for good. */
function keyOf({ measure, unit, weight, perCubicMetre }: Series): string {
  const parts = [perCubicMetre ? `${measure}-per-m3` : measure, unit?.replace(/[\\:]/g, '\\$&'), weight];
  return parts.slice(0, parts.findLastIndex(Boolean) + 1).join(':');
}

function sumAndSamples(row: Tally, series: Series): [number, number] {
  if (series.perCubicMetre) return [row.sumPerCubicMetre, row.samplesWithVolume];
  return isAmount(series) ? [row.raisedSum, row.samplesFound] : [row.sum, row.samplesExamined];
}

function* notes(row: Tally, series: Series, samples: number): Generator<string> {
  if (isMean(series)) yield `The mean of ${countOf(samples, 'sample')}. One with no matching record counts as zero.`;
  if (series.perCubicMetre && row.samplesLackingVolume > 0) {
    yield `Leaves out the records with no volume filtered, in ${countOf(row.samplesLackingVolume, 'sample')}.`;
  }
  if (isAmount(series)) {
    const unsplit = row.unsplit > 0 ? ` It is taken as 1 for ${countOf(row.unsplit, 'record')} with none.` : '';
    yield `Each value is divided by its split fraction.${unsplit}`;
  }
  if (row.unit === null && !['count', 'percent'].includes(row.measure)) yield 'The sheets name no unit for it.';
  if (row.valueless > 0) yield `Leaves out ${countOf(row.valueless, 'record')} with no value.`;
}
