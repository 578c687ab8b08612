import { type ColumnDefinitionBuilder, sql } from 'kysely';
import type { Database } from '../database.js';
import { createTableWithId } from './create-table.js';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
const tally = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull().defaultTo(0);
const partOf =
  (table: string) =>
  (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
    column.notNull().references(`${table}.id`).onDelete('cascade');

export async function createRecords(db: Database): Promise<void> {
  await createMissions(db);
  await createImports(db);
  await createVersions(db);
  await createTaxa(db);
}

async function createMissions(db: Database): Promise<void> {
  await createTableWithId(db, 'missions')
    .addColumn('name', 'text', required)
    .addColumn('state', 'text', required)
    .addColumn('description', 'text')
    .execute();
  await sql`create unique index missions_by_name on missions (name) where state <> 'deleted'`.execute(db);
  await db.schema
    .createTable('sample_corrections')
    .addColumn('mission_id', 'integer', partOf('missions'))
    .addColumn('sample', 'text', required)
    .addColumn('date', 'text')
    .addColumn('latitude', 'double precision')
    .addColumn('longitude', 'double precision')
    .addColumn('volume_filtered', 'double precision')
    .addPrimaryKeyConstraint('sample_corrections_key', ['mission_id', 'sample'])
    .execute();
}

async function createImports(db: Database): Promise<void> {
  await createTableWithId(db, 'imports')
    .addColumn('key', 'text')
    .addColumn('user_id', 'integer', (column) => column.notNull().references('users.id'))
    .addColumn('file', 'text', required)
    .addColumn('sheet', 'text', required)
    .addColumn('state', 'text', required)
    .addColumn('host', 'text')
    .addColumn('pid', 'integer')
    .addColumn('touched_at', 'bigint', required)
    .addColumn('report', 'text')
    .execute();
  await sql`create unique index imports_by_key on imports (key) where state = 'imported'`.execute(db);
  await db.schema
    .createTable('import_issues')
    .addColumn('import_id', 'integer', partOf('imports'))
    .addColumn('position', 'integer', required)
    .addColumn('severity', 'text', required)
    .addColumn('row', 'integer')
    .addColumn('column', 'text')
    .addColumn('message', 'text', required)
    .addPrimaryKeyConstraint('import_issues_key', ['import_id', 'position'])
    .execute();
  await createTableWithId(db, 'revisions')
    .addColumn('import_id', 'integer', (column) => column.notNull().references('imports.id'))
    .addColumn('mission_id', 'integer', (column) => column.notNull().references('missions.id'))
    .addColumn('state', 'text', required)
    .addColumn('added', 'integer', tally)
    .addColumn('updated', 'integer', tally)
    .addColumn('unchanged', 'integer', tally)
    .addColumn('withdrawn', 'integer', tally)
    .execute();
  await sql`create index revisions_by_mission on revisions (mission_id)`.execute(db);
  await sql`create index revisions_by_import on revisions (import_id)`.execute(db);
}

// An import only appends to these indexes, and checks no foreign key, which is what keeps it fast.
async function createVersions(db: Database): Promise<void> {
  await createTableWithId(db, 'records')
    .addColumn('revision_id', 'integer', required)
    .addColumn('ended_by', 'integer')
    .addColumn('mission_id', 'integer', required)
    .addColumn('sample', 'text', required)
    .addColumn('station', 'text')
    .addColumn('date', 'text')
    .addColumn('taxon', 'text', required)
    .addColumn('modifier', 'text')
    .addColumn('stage', 'text')
    .addColumn('sex', 'text')
    .addColumn('size_fraction', 'text')
    .addColumn('split_fraction', 'double precision')
    .addColumn('measure', 'text', required)
    .addColumn('value', 'double precision')
    .addColumn('unit', 'text')
    .addColumn('comment', 'text')
    .addColumn('taxon_code', 'text')
    .addColumn('aphia_id', 'bigint')
    .addColumn('event', 'text')
    .addColumn('tow', 'text')
    .addColumn('gear', 'text')
    .addColumn('depth', 'text')
    .addColumn('latitude', 'double precision')
    .addColumn('longitude', 'double precision')
    .addColumn('volume_filtered', 'double precision')
    .addColumn('analysis', 'text')
    .addColumn('split', 'double precision')
    .addColumn('aliquot', 'double precision')
    .addColumn('certainty', 'text')
    .addColumn('qc_code', 'text')
    .addColumn('row', 'integer', required)
    .addColumn('ordinal', 'integer', required)
    .addColumn('first_id', 'integer')
    .execute();
  await sql`create index records_by_revision on records (revision_id, id)`.execute(db);
  await sql`create index records_by_ending on records (ended_by) where ended_by is not null`.execute(db);
  await sql`create index records_by_first on records (first_id) where first_id is not null`.execute(db);
}

async function createTaxa(db: Database): Promise<void> {
  await createTableWithId(db, 'taxon_lists')
    .addColumn('file', 'text', required)
    .addColumn('loaded_at', 'bigint', required)
    .addColumn('in_use', 'integer', required)
    .execute();
  await db.schema
    .createTable('taxa')
    .addColumn('list_id', 'integer', partOf('taxon_lists'))
    .addColumn('name', 'text', required)
    .addColumn('code', 'text')
    .addColumn('aphia_id', 'bigint')
    .execute();
  await sql`create index taxa_by_name on taxa (list_id, lower(name), aphia_id)`.execute(db);
  await sql`create index taxa_by_code on taxa (list_id, code, aphia_id)`.execute(db);
}
