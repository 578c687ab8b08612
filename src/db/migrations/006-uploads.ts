import type { ColumnDefinitionBuilder, CreateTableBuilder } from 'kysely';
import type { Database } from '../database.js';
import { createTableWithId } from './create-table.js';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();

const withSentFile = (table: CreateTableBuilder<string, string>): CreateTableBuilder<string, string> =>
  table
    .addColumn('user_id', 'integer', (column) => column.notNull().references('users.id'))
    .addColumn('file', 'text', (column) => column.notNull().unique())
    .addColumn('name', 'text', required)
    .addColumn('bytes', 'bigint', required)
    .addColumn('created_at', 'bigint', required);

export async function createUploads(db: Database): Promise<void> {
  await withSentFile(db.schema.createTable('transfers'))
    .addColumn('mission_id', 'integer')
    .addColumn('result_id', 'integer')
    .execute();

  await withSentFile(createTableWithId(db, 'uploads'))
    .addColumn('status', 'text', required)
    .addColumn('revision', 'integer', required)
    .addColumn('step', 'text')
    .addColumn('rows_done', 'integer', required)
    .addColumn('rows_total', 'integer')
    .addColumn('failure', 'text')
    .addColumn('preview_current', 'integer', required)
    .addColumn('options', 'text', required)
    .addColumn('report', 'text')
    .addColumn('preview', 'text')
    .execute();
  await db.schema.createIndex('uploads_by_user').on('uploads').columns(['user_id', 'id']).execute();

  await withSentFile(createTableWithId(db, 'attachments'))
    .addColumn('mission_id', 'integer', (column) => column.notNull().references('missions.id').onDelete('cascade'))
    .addColumn('kind', 'text', required)
    .addColumn('thumbnail_status', 'text', required)
    .addColumn('thumbnail', 'text')
    .execute();
  await db.schema.createIndex('attachments_by_mission').on('attachments').column('mission_id').execute();
}
