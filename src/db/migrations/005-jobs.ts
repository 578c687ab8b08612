import type { Database } from '../database.js';
import { createTableWithId } from './create-table.js';

export async function createJobs(db: Database): Promise<void> {
  await createTableWithId(db, 'jobs')
    .addColumn('lane', 'text', (column) => column.notNull())
    .addColumn('task', 'text', (column) => column.notNull())
    .addColumn('attempts', 'integer', (column) => column.notNull().defaultTo(0))
    .addColumn('due_at', 'bigint', (column) => column.notNull().defaultTo(0))
    .execute();
}
