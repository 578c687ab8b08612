import type { Database } from '../database.js';

export async function createMappings(db: Database): Promise<void> {
  await db.schema
    .createTable('mappings')
    .addColumn('signature', 'text', (column) => column.primaryKey())
    .addColumn('mapping', 'text', (column) => column.notNull())
    .addColumn('confirmed_at', 'bigint', (column) => column.notNull())
    .execute();
}
