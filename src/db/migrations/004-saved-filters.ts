import type { Database } from '../database.js';
import { createTableWithId } from './create-table.js';

export async function createSavedFilters(db: Database): Promise<void> {
  await createTableWithId(db, 'saved_filters')
    .addColumn('user_id', 'integer', (column) => column.notNull().references('users.id').onDelete('cascade'))
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('query', 'text', (column) => column.notNull())
    .addUniqueConstraint('saved_filters_by_name', ['user_id', 'name'])
    .execute();
}
