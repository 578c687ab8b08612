import { type Kysely, type RawBuilder, type SelectQueryBuilder, sql } from 'kysely';
import type { Schema } from '../../db/schema.js';
import { type Sample, type SampleDetails, type SampleField, type SampleTally, sampleFields } from './sample.js';

/** What a sample's records agree on, beside its correction. */
export interface SampleRow extends Pick<Sample, 'records' | SampleField> {
  mission_id: number;
  sample: string;
  first_date: string | null;
  last_date: string | null;
  /** The names of fields, with spaces between. */
  disputed: string;
  fixed_date: string | null;
  fixed_latitude: number | null;
  fixed_longitude: number | null;
  fixed_volume: number | null;
  is_unfit: number;
}

export type SampleRows = SelectQueryBuilder<Schema & { samples: SampleRow }, 'samples', object>;

export function sampleRows(db: Kysely<Schema>, versions: SelectQueryBuilder<Schema, 'records', object>): SampleRows {
  const said = versions
    .select(['mission_id', 'sample', sql`count(*)`.as('records'), disputedFields.as('disputed')])
    .select([sql`min(date)`.as('first_date'), sql`max(date)`.as('last_date')])
    .select(sampleFields.map((field) => agreed(field).as(field)))
    .groupBy(['mission_id', 'sample']);
  const rows = sql<SampleRow>`(select said.*, fix.date as fixed_date, fix.latitude as fixed_latitude,
    fix.longitude as fixed_longitude, fix.volume_filtered as fixed_volume,
    case when coalesce(fix.date, said.date) is null or coalesce(fix.latitude, said.latitude) is null
      or coalesce(fix.longitude, said.longitude) is null then 1 else 0 end as is_unfit
    from ${said} as said
    left join sample_corrections fix on fix.mission_id = said.mission_id and fix.sample = said.sample)`;
  return db.selectFrom(rows.as('samples'));
}

function agreed(field: SampleField): RawBuilder<unknown> {
  return sql.raw(`case when min(${field}) = max(${field}) then min(${field}) end`);
}

const disputedFields = sql.raw(
  sampleFields.map((field) => `case when min(${field}) < max(${field}) then '${field} ' else '' end`).join(' || '),
);

export function tallied(rows: SampleRows): Promise<(SampleTally & { mission_id: number })[]> {
  return rows
    .select([
      'mission_id',
      sql<number>`count(*)`.as('samples'),
      sql<number>`sum(is_unfit)`.as('unfit'),
      sql<string | null>`min(coalesce(fixed_date, first_date))`.as('firstDate'),
      sql<string | null>`max(coalesce(fixed_date, last_date))`.as('lastDate'),
    ])
    .groupBy('mission_id')
    .execute();
}

export function sampleOf(row: SampleRow, correction: SampleDetails = correctionIn(row)): Sample {
  const isSettled = (field: SampleField): boolean => field !== 'station' && correction[field] !== undefined;
  return {
    name: row.sample,
    records: row.records,
    station: row.station,
    date: correction.date ?? row.date,
    latitude: correction.latitude ?? row.latitude,
    longitude: correction.longitude ?? row.longitude,
    volume_filtered: correction.volume_filtered ?? row.volume_filtered,
    disputed: sampleFields.filter((field) => row.disputed.includes(field) && !isSettled(field)),
    sheetDates: [...new Set([row.first_date, row.last_date])].filter((date) => date !== null),
    correction,
  };
}

function correctionIn({ fixed_date, fixed_latitude, fixed_longitude, fixed_volume }: SampleRow): SampleDetails {
  return {
    ...(fixed_date !== null && { date: fixed_date }),
    ...(fixed_latitude !== null && { latitude: fixed_latitude }),
    ...(fixed_longitude !== null && { longitude: fixed_longitude }),
    ...(fixed_volume !== null && { volume_filtered: fixed_volume }),
  };
}
