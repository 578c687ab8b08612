import type { CreateTableBuilder } from 'kysely';
import type { Database } from '../database.js';

/** Starts a table whose `id` counts up and is never used twice, which each database spells its own way. */
export function createTableWithId(db: Database, name: string): CreateTableBuilder<string, 'id'> {
  return db.schema
    .createTable(name)
    .addColumn('id', 'integer', (id) =>
      db.kind === 'sqlite' ? id.primaryKey().autoIncrement() : id.primaryKey().generatedByDefaultAsIdentity(),
    );
}
