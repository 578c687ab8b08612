import type { Database } from '../database.js';

export async function addTranslationsAndReaders(db: Database): Promise<void> {
  await db.schema.alterTable('import_issues').addColumn('translations', 'text').execute();
  await db.schema.alterTable('uploads').addColumn('failure_translations', 'text').execute();
  await db.schema
    .alterTable('users')
    .addColumn('is_reader', 'integer', (column) => column.notNull().defaultTo(0))
    .execute();
}
