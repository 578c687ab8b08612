import { type SelectQueryBuilder, sql } from 'kysely';
import type { Database } from '../../db/database.js';
import type { Schema } from '../../db/schema.js';
import { Refusal } from '../../refusal.js';
import { contentFields, fieldsChanged, type RecordStory, type RecordVersion } from '../versions.js';
import { currentRecords } from './current-records.js';

const PAGE_SIZE = 100;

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

  /** The records that an import withdrew from a mission, as they last stood. */
  async withdrawnBy(
    missionId: number,
    importId: number,
    after = 0,
  ): Promise<{ records: RecordVersion[]; next: number | null }> {
    const { scans } = this.db;
    const ending = scans
      .selectFrom('revisions')
      .select('id')
      .where('mission_id', '=', missionId)
      .where('import_id', '=', importId);
    const revision = await ending.where('state', '=', 'published').executeTakeFirst();
    if (!revision) throw new Refusal('That import has been undone.', 'missing');
    // The plus keeps SQLite off the index of revisions, which would read the whole import for each record.
    const notUpdated = sql<boolean>`not exists (select 1 from records later
      where later.first_id = coalesce(records.first_id, records.id) and +later.revision_id = records.ended_by)`;
    const rows = await this.#versions(scans)
      .where('ended_by', '=', revision.id)
      .where(notUpdated)
      .where('records.id', '>', after)
      .orderBy('records.id')
      .limit(PAGE_SIZE + 1)
      .execute();
    const records = rows.slice(0, PAGE_SIZE);
    return { records, next: rows.length > PAGE_SIZE ? (records.at(-1)?.id ?? null) : null };
  }

  #versions(on: Database['scans'] = this.db): SelectQueryBuilder<Schema, Tables, RecordVersion> {
    return on
      .selectFrom('records')
      .innerJoin('revisions', 'revisions.id', 'revision_id')
      .innerJoin('imports', 'imports.id', 'import_id')
      .innerJoin('users', 'users.id', 'user_id')
      .select(['records.id', 'file', 'sheet', 'row', 'users.name as importedBy', 'touched_at as importedAt'])
      .select(contentFields)
      .where('revisions.state', '=', 'published');
  }
}
