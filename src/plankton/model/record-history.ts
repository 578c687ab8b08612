import type { SelectQueryBuilder } from 'kysely';
import { Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import type { Schema } from '../../db/schema.js';
import { currentRecords } from './current-records.js';
import { contentFields, fieldsChanged, type RecordStory, type RecordVersion } from './versions.js';

type Tables = 'records' | 'revisions' | 'imports' | 'users';

/** Where records came from, and what they said before. */
export class RecordHistory {
  constructor(private readonly db: Database) {}

  /** From the id of any of the record's versions. */
  async of(id: number): Promise<RecordStory> {
    const known = await this.db.selectFrom('records').select('first_id').where('id', '=', id).executeTakeFirst();
    const first = known?.first_id ?? id;
    const rows = await this.#versions()
      .where((eb) => eb('records.id', '=', first).or('first_id', '=', first))
      .orderBy('records.id', 'desc')
      .execute();
    const [latest] = rows;
    if (!latest) throw new Refusal('That record is gone: its import was undone, or its mission deleted.', 'missing');
    const current = await currentRecords(this.db).selectAll().where('id', '=', latest.id).executeTakeFirst();
    const versions = rows.map((version, index) => {
      const before = rows[index + 1];
      return { ...version, changes: before ? fieldsChanged(before, version) : [] };
    });
    return { current: current ?? null, versions };
  }

  #versions(): SelectQueryBuilder<Schema, Tables, RecordVersion> {
    return this.db
      .selectFrom('records')
      .innerJoin('revisions', 'revisions.id', 'revision_id')
      .innerJoin('imports', 'imports.id', 'import_id')
      .innerJoin('users', 'users.id', 'user_id')
      .select(['records.id', 'file', 'sheet', 'row', 'users.name as importedBy', 'touched_at as importedAt'])
      .select(contentFields)
      .where('revisions.state', '=', 'published');
  }
}
