import { type AliasedSelectQueryBuilder, type RawBuilder, type SqlBool, sql } from 'kysely';
import type { Database } from '../../../db/database.js';
import { type CurrentRecord, currentRecords } from '../../model/current-records.js';
import { WHOLE_SAMPLE_CODE } from '../../model/record.js';
import { columns } from '../columns.js';
import { passing } from '../conditions.js';
import type { Filter } from '../filter.js';
import { isAmount, type Quantity } from '../quantity.js';

/** Values that may be put in one chart. */
export interface Series extends Quantity {
  /** The name of a whole-sample weight, or null for the taxa. */
  weight: string | null;
  perCubicMetre: boolean;
}

export const weightName = sql<string | null>`case when taxon_code = ${sql.lit(WHOLE_SAMPLE_CODE)} then taxon end`;
export const raised = sql<number | null>`value / coalesce(nullif(split_fraction, 0), 1)`;
export const raisedPerCubicMetre = sql<number | null>`${raised} / nullif(volume_filtered, 0)`;
/** Sample names repeat across missions. */
export const sampleCount = sql<number>`count(distinct mission_id || ':' || sample)`;

export const isMean = (series: Series): boolean => series.perCubicMetre || !isAmount(series);

/**
 * A mean is over every sample that was examined, not only those in which the taxon turned up.
 * So the filters on samples say what to divide by, and the others only what to add.
 */
export function scope(db: Database, filters: readonly Filter[]): Record<'examined' | 'found', RawBuilder<SqlBool>> {
  const ofSample = ({ column }: Filter): boolean => columns[column].ofSample === true;
  const ofFinding = (filter: Filter): boolean => !ofSample(filter);
  return { examined: passing(db, filters.filter(ofSample)), found: passing(db, filters.filter(ofFinding)) };
}

interface Reading extends Pick<CurrentRecord, 'mission_id' | 'mission' | 'sample' | 'station' | 'date' | 'taxon'> {
  /** Null where the record only shows that its sample was examined. */
  amount: number | null;
}

export type Readings = AliasedSelectQueryBuilder<Reading, 'readings'>;

export function readingsOf(db: Database, series: Series, filters: readonly Filter[]): Readings {
  const { examined, found } = scope(db, filters);
  const perSample = isAmount(series) ? raised : sql`value`;
  const amount = series.perCubicMetre ? raisedPerCubicMetre : perSample;
  return currentRecords(db.scans)
    .select(['mission_id', 'mission', 'sample', 'station', 'date', 'taxon'])
    .select(sql<number | null>`case when ${found} then ${amount} end`.as('amount'))
    .where('measure', '=', series.measure)
    .where('unit', series.unit === null ? 'is' : '=', series.unit)
    .where(weightName, series.weight === null ? 'is' : '=', series.weight)
    .where(sql<SqlBool>`${amount} is not null and ${examined} and ${isMean(series) ? sql`true` : found}`)
    .as('readings');
}

export const sumOfAmounts = sql<number>`coalesce(sum(amount), 0)`;

export function figure(series: Series, sum: number, samples: number): number {
  return isMean(series) ? sum / samples : sum;
}
