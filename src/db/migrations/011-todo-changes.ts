import type { Database } from '../database.js';

export async function createTodoChanges(db: Database): Promise<void> {
  await db.schema
    .createTable('todo_changes')
    .addColumn('todo_id', 'integer', (column) => column.notNull().primaryKey())
    .addColumn('user_id', 'integer', (column) => column.notNull().references('users.id'))
    .addColumn('version', 'bigint', (column) => column.notNull())
    .execute();
  await db.schema.createIndex('todo_changes_in_order').on('todo_changes').columns(['user_id', 'version']).execute();
  await db.schema.alterTable('todo_notes').addColumn('edited_at', 'bigint').execute();
}
