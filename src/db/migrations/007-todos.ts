import type { Database } from '../database.js';
import { createTableWithId } from './create-table.js';

export async function createTodos(db: Database): Promise<void> {
  await createTableWithId(db, 'todos')
    .addColumn('user_id', 'integer', (column) => column.notNull().references('users.id'))
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('done', 'integer', (column) => column.notNull())
    .addColumn('position', 'bigint', (column) => column.notNull())
    .execute();
  await db.schema.createIndex('todos_in_order').unique().on('todos').columns(['user_id', 'position']).execute();
  await createTableWithId(db, 'todo_notes')
    .addColumn('todo_id', 'integer', (column) => column.notNull().references('todos.id').onDelete('cascade'))
    .addColumn('text', 'text', (column) => column.notNull())
    .addColumn('created_at', 'bigint', (column) => column.notNull())
    .execute();
  await db.schema.createIndex('todo_notes_by_todo').on('todo_notes').column('todo_id').execute();
}
