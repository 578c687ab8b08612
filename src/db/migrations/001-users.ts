import { sql } from 'kysely';
import type { Database } from '../database.js';
import { createTableWithId } from './create-table.js';

export async function createUsers(db: Database): Promise<void> {
  await createTableWithId(db, 'users')
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('name_key', 'text', (column) => column.unique())
    .addColumn('password_hash', 'text')
    .addColumn('is_admin', 'integer', (column) => column.notNull().defaultTo(0))
    .addColumn('is_disabled', 'integer', (column) => column.notNull().defaultTo(0))
    .execute();
  await sql`insert into users (name) values ('local')`.execute(db);

  await db.schema
    .createTable('sign_ins')
    .addColumn('token_hash', 'text', (column) => column.notNull().primaryKey())
    .addColumn('user_id', 'integer', (column) => column.notNull().references('users.id'))
    .addColumn('expires_at', 'bigint', (column) => column.notNull())
    .execute();

  await db.schema
    .createTable('rate_limits')
    .addColumn('key', 'text', (column) => column.notNull().primaryKey())
    .addColumn('used', 'integer', (column) => column.notNull())
    .addColumn('resets_at', 'bigint', (column) => column.notNull())
    .execute();
}
