import type { Database } from '../database.js';

export async function createReceipts(db: Database): Promise<void> {
  await db.schema
    .createTable('receipts')
    .addColumn('key', 'text', (column) => column.notNull().primaryKey())
    .addColumn('receipt', 'text', (column) => column.notNull())
    .addColumn('expires_at', 'bigint', (column) => column.notNull())
    .execute();
  await db.schema.createIndex('receipts_by_expiry').on('receipts').column('expires_at').execute();
}
