import { type Kysely, type RawBuilder, type SelectQueryBuilder, type SqlBool, sql } from 'kysely';
import type { Schema } from '../../db/schema.js';
import { type PlanktonRecord, type SampleKind, WHOLE_SAMPLE_CODE } from './record.js';
import { type Category, categoryFields, ownFields, type Sighting, sightingFields } from './versions.js';

/** What some rows say of their sample, under a person's corrections. */
export interface CurrentSighting extends Sighting, Pick<PlanktonRecord, 'mission' | 'sample'> {
  sighting_id: number;
  sample_id: number;
  sample_kind: SampleKind;
  mission_id: number;
  file: string;
  sheet: string;
  is_checklist: number;
}

/** What was counted. `taxon` is as typed, unless a person has merged or renamed it. */
export interface CurrentCategory extends Category {
  category_id: number;
  /** The same for every spelling of one taxon, as is `taxon_name`. */
  taxon_id: number;
  taxon_name: string;
  typed_taxon: string;
}

export interface CurrentRecord extends PlanktonRecord, CurrentSighting, CurrentCategory {
  /** This version of the record. Ids rise in the order of storing, and are never used twice. */
  id: number;
  /** Stays the same when the record is updated or corrected. */
  first_id: number;
  revision_id: number;
  row: number;
}

type View<Name extends string, Row> = SelectQueryBuilder<Schema & Record<Name, Row>, Name, object>;

// Every join is a left join on a key, which both databases drop from a query that uses none of its columns.
const SIGHTING_JOINS = `left join samples on samples.id = sightings.sample_id
  left join missions on missions.id = samples.mission_id
  left join revisions origin on origin.id = sightings.revision_id left join imports on imports.id = origin.import_id`;

const SIGHTING_COLUMNS = `sightings.sample_id, samples.name as sample, samples.kind as sample_kind, samples.mission_id,
  missions.name as mission, imports.file, imports.sheet, sightings.is_checklist, sightings.tow, ${sightingFields
    .filter((field) => field !== 'tow')
    .map((field) => `coalesce(samples.${field}, sightings.${field}) as ${field}`)}`;

const CATEGORY_JOINS = `left join taxa spelling on spelling.id = categories.taxon_id
  left join taxa on taxa.id = coalesce(spelling.merged_into, spelling.id)`;

const LISTED = 'select max(aphia_id) from listed_taxa where list_id = (select id from taxon_lists where in_use = 1)';

// One code may carry several names, so it counts only where they agree.
// English: it is SQL.
const CATEGORY_COLUMNS = `taxa.id as taxon_id, taxa.name as taxon_name, categories.taxon as typed_taxon,
  case when spelling.merged_into is null and spelling.is_corrected = 0 then categories.taxon else taxa.name end as taxon,
  case when categories.taxon_code = '${WHOLE_SAMPLE_CODE}' then categories.aphia_id else coalesce(
    categories.aphia_id, taxa.aphia_id, (${LISTED} and key = taxa.key), (${LISTED} and key = spelling.key),
    (${LISTED} and code = categories.taxon_code having min(aphia_id) = max(aphia_id))) end as aphia_id,
  ${categoryFields.filter((field) => field !== 'taxon' && field !== 'aphia_id').map((field) => `categories.${field}`)}`;

/** Of every revision, published or not. */
export function sightings(db: Kysely<Schema>): View<'seen', CurrentSighting & { revision_id: number }> {
  const all = `(select sightings.id as sighting_id, sightings.revision_id, ${SIGHTING_COLUMNS} from sightings ${SIGHTING_JOINS})`;
  return db.selectFrom(sql.raw<CurrentSighting & { revision_id: number }>(all).as('seen'));
}

/** Whether or not any record is of them. */
export function categories(db: Kysely<Schema>): View<'counted', CurrentCategory> {
  const all = `(select categories.id as category_id, ${CATEGORY_COLUMNS} from categories ${CATEGORY_JOINS})`;
  return db.selectFrom(sql.raw<CurrentCategory>(all).as('counted'));
}

/** The records that are visible now, with the samples' corrections, merged taxa and the taxon list applied. */
export function currentRecords(db: Kysely<Schema>): View<'current', CurrentRecord> {
  return recordsWhere(db, stands('records'));
}

/** The same, for versions that may since have been ended. */
export function recordsWithIds(db: Kysely<Schema>, ids: Iterable<number>): View<'current', CurrentRecord> {
  return recordsWhere(db, sql`records.id in ${idList(ids)}`);
}

function recordsWhere(db: Kysely<Schema>, wanted: RawBuilder<SqlBool>): View<'current', CurrentRecord> {
  const all = sql.raw(`select records.id, coalesce(records.first_id, records.id) as first_id, records.revision_id,
    records.sighting_id, records.category_id, records."row", ${ownFields.map((field) => `records.${field}`)},
    ${SIGHTING_COLUMNS}, ${CATEGORY_COLUMNS}
    from records left join sightings on sightings.id = records.sighting_id ${SIGHTING_JOINS}
    left join categories on categories.id = records.category_id ${CATEGORY_JOINS}`);
  return db.selectFrom(sql<CurrentRecord>`(${all} where ${wanted})`.as('current'));
}

// Nearly always empty, and then no row needs looking up in it.
const UNPUBLISHED = `(select id from revisions where state <> 'published')`;

/** Holds for the rows that a published revision made, and none has ended. */
export function stands(table: 'records' | 'sample_states'): RawBuilder<SqlBool> {
  return sql.raw(`(not exists ${UNPUBLISHED} or ${table}.revision_id not in ${UNPUBLISHED})
    and (${table}.ended_by is null or ${table}.ended_by in ${UNPUBLISHED})`);
}

/** No row has the id 0, and PostgreSQL takes no empty list. */
export const idList = (ids: Iterable<number>): RawBuilder<number> => sql.raw(`(${[0, ...ids].join()})`);
