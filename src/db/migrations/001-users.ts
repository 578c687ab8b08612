import { sql } from 'kysely';
import type { Database } from '../database.js';
import { createTableWithId } from './create-table.js';

export async function createUsers(db: Database): Promise<void> {
  await createTableWithId(db, 'users')
    .addColumn('name', 'text', (column) => column.notNull())
    .execute();
  await sql`insert into users (name) values ('local')`.execute(db);
}
