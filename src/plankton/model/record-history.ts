import { sql } from 'kysely';
import { accepted, Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import { taxonKey } from '../../db/stored-forms.js';
import { codeFor, sexWords, stageWords } from './codes.js';
import { currentRecords } from './current-records.js';
import { type HeldVersion, Holdings, storedVersions } from './holdings.js';
import { addVersions, categoryIds, changeSamples, endVersions } from './revisions.js';
import { stateOf } from './sample.js';
import { Samples } from './samples.js';
import { whileIdle } from './turns.js';
import {
  type Content,
  categoryFields,
  fieldsChanged,
  RecordCorrection,
  RecordReason,
  type RecordStory,
  type WithdrawnPage,
} from './versions.js';
import { words } from './words.js';

const PAGE_SIZE = 50;
const AUTHORSHIP = ['imports.file', 'reason', 'users.name as importedBy', 'touched_at as importedAt'] as const;

/** Where records came from and what they said before, and the changes that people make to them. */
export class RecordHistory {
  constructor(private readonly db: Database) {}

  /** From the id of any of the record's versions. */
  async of(id: number): Promise<RecordStory> {
    const { rows, latest, withdrawal } = await this.#versionsOf(id);
    const current = await currentRecords(this.db).selectAll().where('id', '=', latest.id).executeTakeFirst();
    const versions = rows.map((version, index) => {
      const before = rows[index + 1];
      return { ...version, changes: before ? fieldsChanged(before, version) : [] };
    });
    return { current: current ?? null, withdrawal, versions };
  }

  async correct(userId: number, correction: RecordCorrection): Promise<void> {
    const { taxon, modifier, stage, sex, value, split_fraction, ...why } = accepted(RecordCorrection, correction);
    return this.#revise(userId, why, 'updated', (before) => {
      // The code and AphiaID that the sheet gave were those of the other name.
      const ids = taxonKey(taxon) === taxonKey(before.taxon) ? {} : { taxon_code: null, aphia_id: null };
      const coded = { stage: codeFor(stage, stageWords, before.stage), sex: codeFor(sex, sexWords, before.sex) };
      const share = { split_fraction: split_fraction ?? null };
      const after = { ...before, ...ids, ...coded, ...share, taxon, modifier: modifier || null, value };
      if (fieldsChanged(before, after).length === 0) throw new Refusal(words.nothingCorrected());
      return after;
    });
  }

  async withdraw(userId: number, why: RecordReason): Promise<void> {
    return this.#revise(userId, accepted(RecordReason, why), 'withdrawn', () => undefined);
  }

  /** Brings a withdrawn record back as it last was. */
  async restore(userId: number, why: RecordReason): Promise<void> {
    return this.#revise(userId, accepted(RecordReason, why), 'added', (before) => before);
  }

  /** The latest first. */
  async withdrawnFrom(missionId: number, wanted: number): Promise<WithdrawnPage> {
    const withdrawn = this.db.scans
      .selectFrom('revisions')
      .innerJoin('records', 'ended_by', 'revisions.id')
      .where('revisions.mission_id', '=', missionId)
      .where('revisions.state', '=', 'published')
      .where('withdrawn', '>', 0)
      .where(sql<boolean>`not exists (select 1 from records later join revisions made on made.id = later.revision_id
        where later.first_id = coalesce(records.first_id, records.id) and later.id > records.id and made.state = 'published')`);
    const { count } = await withdrawn.select(sql<number>`count(*)`.as('count')).executeTakeFirstOrThrow();
    const pages = Math.max(1, Math.ceil(count / PAGE_SIZE));
    const page = Math.min(wanted, pages);
    const records = await withdrawn
      .innerJoin('imports', 'imports.id', 'import_id')
      .innerJoin('users', 'users.id', 'user_id')
      .innerJoin('categories', 'categories.id', 'category_id')
      .innerJoin('sightings', 'sightings.id', 'sighting_id')
      .innerJoin('samples', 'samples.id', 'sample_id')
      .select(['records.id', 'samples.name as sample', 'value', ...categoryFields, ...AUTHORSHIP])
      .orderBy('revisions.id', 'desc')
      .orderBy('records.id')
      .limit(PAGE_SIZE)
      .offset((page - 1) * PAGE_SIZE)
      .execute();
    return { records, count, page, pages };
  }

  /** A revision of one record, which undo knows as it does an import. */
  async #revise(
    userId: number,
    { recordId, reason }: RecordReason,
    effect: 'added' | 'updated' | 'withdrawn',
    next: (before: HeldVersion) => Content | undefined,
  ): Promise<void> {
    const { db } = this;
    const { mission_id: missionId } = (await this.#versionsOf(recordId)).latest;
    await whileIdle(db, missionId, async () => {
      const { latest, withdrawal } = await this.#versionsOf(recordId);
      if (latest.id !== recordId || (withdrawal !== null) !== (effect === 'added')) {
        throw new Refusal(words.recordChanged(), 'conflict');
      }
      const after = next(latest);
      const { id: import_id } = await db
        .insertInto('imports')
        .values({ user_id: userId, reason, file: '', sheet: '', state: 'imported', touched_at: Date.now() })
        .returning('id')
        .executeTakeFirstOrThrow();
      const { id } = await db
        .insertInto('revisions')
        .values({ import_id, mission_id: missionId, state: 'published', [effect]: 1 })
        .returning('id')
        .executeTakeFirstOrThrow();
      if (!withdrawal) await endVersions(db, { id, missionId }, [latest.id]);
      if (after) {
        const { value, split_fraction, split, aliquot, analysis, comment } = after;
        const [category = 0] = await categoryIds(db, [after]);
        const own = [value, split_fraction, split, aliquot, analysis, comment] as const;
        await addVersions(db, [[id, latest.sighting_id, category, ...own, latest.row, latest.first_id ?? latest.id]]);
      }
      if (effect !== 'updated') await restate(db, { id, missionId }, latest.sample_id);
    });
  }

  async #versionsOf(id: number) {
    const { db } = this;
    const known = await db.selectFrom('records').select('first_id').where('id', '=', id).executeTakeFirst();
    const first = known?.first_id ?? id;
    const rows = await db
      .selectFrom(
        storedVersions(db)
          .where((eb) => eb('records.id', '=', first).or('first_id', '=', first))
          .as('version'),
      )
      .innerJoin('samples', 'samples.id', 'sample_id')
      .innerJoin('revisions', 'revisions.id', 'revision_id')
      .innerJoin('imports', 'imports.id', 'import_id')
      .innerJoin('users', 'users.id', 'user_id')
      .selectAll('version')
      .select(['samples.name as sample', 'samples.mission_id', 'sheet', ...AUTHORSHIP])
      .where('revisions.state', '=', 'published')
      .orderBy('version.id', 'desc')
      .execute();
    const [latest] = rows;
    if (!latest) throw new Refusal(words.recordGone(), 'missing');
    const withdrawal = await db
      .selectFrom('revisions')
      .innerJoin('imports', 'imports.id', 'import_id')
      .innerJoin('users', 'users.id', 'user_id')
      .select(AUTHORSHIP)
      .where('revisions.id', '=', latest.ended_by ?? 0)
      .where('revisions.state', '=', 'published')
      .executeTakeFirst();
    return { rows, latest, withdrawal: withdrawal ?? null };
  }
}

/** Brings a sample's state into line with its records, under a revision that is already published. */
export async function restate(db: Database, revision: { id: number; missionId: number }, id: number): Promise<void> {
  for (const { name, kind, state, records } of await (await Holdings.of(db, revision.missionId)).withIds([id])) {
    const rows = records.flatMap(({ current }) => current ?? []);
    const earlier = db.selectFrom('sample_states').select('time').where('sample_id', '=', id).orderBy('id', 'desc');
    const { time = null } = state ?? (await earlier.executeTakeFirst()) ?? {};
    const next = rows.length > 0 ? stateOf(rows, rows.length, time) : null;
    await changeSamples(db, revision, [{ id, name, kind, sightings: [], ends: state?.id ?? null, state: next }]);
  }
  await new Samples(db, revision.missionId).retally();
}
