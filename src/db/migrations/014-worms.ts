import type { Database } from '../database.js';
import { createTableWithId } from './create-table.js';

export async function createWorms(db: Database): Promise<void> {
  let classifications = db.schema
    .createTable('classifications')
    .addColumn('aphia_id', 'integer', (column) => column.primaryKey())
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('accepted_id', 'integer');
  for (const column of 'authority status rank accepted_name kingdom phylum class order family genus'.split(' ')) {
    classifications = classifications.addColumn(column, 'text');
  }
  await classifications.execute();

  await db.schema
    .createTable('taxon_matches')
    .addColumn('taxon_id', 'integer', (column) => column.primaryKey())
    .addColumn('candidates', 'text', (column) => column.notNull())
    .addColumn('is_declined', 'integer', (column) => column.notNull().defaultTo(0))
    .execute();

  await createTableWithId(db, 'lookups')
    .addColumn('state', 'text', (column) => column.notNull())
    .addColumn('batches', 'text', (column) => column.notNull())
    .addColumn('done', 'integer', (column) => column.notNull())
    .addColumn('total', 'integer', (column) => column.notNull())
    .addColumn('failure', 'text')
    .addColumn('translations', 'text')
    .execute();
}
