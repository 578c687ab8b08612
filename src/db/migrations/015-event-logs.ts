import type { Database } from '../database.js';
import { createTableWithId } from './create-table.js';

export async function createEventLogs(db: Database): Promise<void> {
  await createTableWithId(db, 'event_logs')
    .addColumn('mission_id', 'integer', (column) => column.notNull().references('missions.id').onDelete('cascade'))
    .addColumn('user_id', 'integer', (column) => column.notNull().references('users.id'))
    .addColumn('file', 'text', (column) => column.notNull())
    .addColumn('loaded_at', 'bigint', (column) => column.notNull())
    .addColumn('events', 'integer', (column) => column.notNull())
    .addColumn('content', 'text', (column) => column.notNull())
    .execute();
  await db.schema.createIndex('event_logs_by_mission').on('event_logs').column('mission_id').execute();
  const columns = [
    ['missions', 'nets', 'text'],
    ['missions', 'biochem', 'text'],
    ['samples', 'logged', 'text'],
    ['uploads', 'log', 'text'],
    ['uploads', 'log_events', 'integer'],
    ['uploads', 'log_id', 'integer'],
  ] as const;
  for (const [table, name, type] of columns) await db.schema.alterTable(table).addColumn(name, type).execute();
}
