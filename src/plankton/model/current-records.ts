import { type Kysely, type RawBuilder, type SelectQueryBuilder, sql } from 'kysely';
import type { Schema } from '../../db/schema.js';
import { type PlanktonRecord, WHOLE_SAMPLE_CODE } from './record.js';

export interface CurrentRecord extends PlanktonRecord {
  /** This version of the record. Ids rise in the order of storing, and are never used twice. */
  id: number;
  /** Stays the same when a later import updates the record. */
  first_id: number;
  /** Cheaper to filter and group by than `mission`, which is looked up for each row. */
  mission_id: number;
  /** Likewise, for `file` and `sheet`. */
  revision_id: number;
  file: string;
  sheet: string;
  row: number;
}

/**
 * The records that are visible now, with the samples' corrections and the taxon list applied.
 * Whatever comes from another table is a subquery, not a join, so a query pays only for the columns it uses.
 */
export function currentRecords(
  db: Kysely<Schema>,
): SelectQueryBuilder<Schema & { current: CurrentRecord }, 'current', object> {
  const current = currentVersions(db)
    .select(['id', 'mission_id', 'revision_id', 'row', 'sample', 'station', 'event', 'tow', 'gear', 'depth'])
    .select(['taxon', 'taxon_code', 'modifier', 'stage', 'sex', 'size_fraction', 'split_fraction'])
    .select(['measure', 'value', 'unit', 'comment', 'analysis', 'split', 'aliquot', 'certainty', 'qc_code'])
    .select([
      sql<number>`coalesce(first_id, id)`.as('first_id'),
      sql<string>`(select name from missions where missions.id = records.mission_id)`.as('mission'),
      origin('file').as('file'),
      origin('sheet').as('sheet'),
      corrected('date').as('date'),
      corrected('latitude').as('latitude'),
      corrected('longitude').as('longitude'),
      corrected('volume_filtered').as('volume_filtered'),
      aphiaId.as('aphia_id'),
    ]);
  return db.selectFrom(current.$castTo<CurrentRecord>().as('current'));
}

// Nearly always empty, and then no record needs looking up in it.
const unpublished = sql<number>`(select id from revisions where state <> 'published')`;

/** The same records as their sheets gave them. */
export function currentVersions(db: Kysely<Schema>): SelectQueryBuilder<Schema, 'records', object> {
  return db
    .selectFrom('records')
    .where(sql<boolean>`(not exists ${unpublished} or revision_id not in ${unpublished})`)
    .where((eb) => eb('ended_by', 'is', null).or('ended_by', 'in', unpublished));
}

/** Those of one mission, found without reading the others. */
export function currentVersionsOf(
  db: Kysely<Schema>,
  missionId: number,
): SelectQueryBuilder<Schema, 'records', object> {
  const revisions = db.selectFrom('revisions').select('id').where('mission_id', '=', missionId);
  return currentVersions(db).where('revision_id', 'in', revisions);
}

function origin(column: 'file' | 'sheet'): RawBuilder<string> {
  return sql`(select ${sql.ref(column)} from revisions join imports on imports.id = revisions.import_id
    where revisions.id = records.revision_id)`;
}

function corrected<Column extends keyof Schema['sample_corrections'] & keyof PlanktonRecord>(
  column: Column,
): RawBuilder<PlanktonRecord[Column]> {
  const [correction, original] = [sql.ref(`fix.${column}`), sql.ref(`records.${column}`)];
  return sql`case when records.sample in (select sample from sample_corrections fix where ${correction} is not null)
    then coalesce((select ${correction} from sample_corrections fix
      where fix.mission_id = records.mission_id and fix.sample = records.sample), ${original})
    else ${original} end`;
}

const listInUse = sql`(select id from taxon_lists where in_use = 1)`;

// One code may carry several names, so it counts only where they agree.
const aphiaId = sql<number | null>`case
  when ${listInUse} is null or records.taxon_code = ${sql.lit(WHOLE_SAMPLE_CODE)} then records.aphia_id
  else coalesce(
    records.aphia_id,
    (select max(aphia_id) from taxa where list_id = ${listInUse} and lower(name) = lower(records.taxon)),
    (select max(aphia_id) from taxa where list_id = ${listInUse} and code = records.taxon_code
      having min(aphia_id) = max(aphia_id))
  ) end`;
