import { sql } from 'kysely';
import { accepted, Refusal } from '../../base/refusal.js';
import { foldCase } from '../../db/case-folding.js';
import type { Database } from '../../db/database.js';
import { headerKey } from '../../sheets/values/header.js';
import { EventLogs } from './events/event-logs.js';
import { issueCount } from './import-issues.js';
import {
  type ListedMission,
  type Mission,
  type MissionImport,
  MissionName,
  missionGone,
  type Undo,
} from './mission.js';
import { naturalOrder } from './natural-order.js';
import { Samples } from './samples.js';
import { whileIdle } from './turns.js';
import { words } from './words.js';

export class Missions {
  constructor(private readonly db: Database) {}

  /** The one most lately imported into comes first. */
  async list(): Promise<ListedMission[]> {
    const rows = await this.#listed().execute();
    return rows
      .map(({ samples, unfit, firstDate, lastDate, ...rest }) => ({
        ...rest,
        tally: { samples, unfit, firstDate, lastDate },
      }))
      .sort((a, b) => (b.importedAt ?? 0) - (a.importedAt ?? 0) || a.id - b.id);
  }

  async get(id: number): Promise<StoredMission> {
    const found = await this.#listed().where('missions.id', '=', id).executeTakeFirstOrThrow(missionGone);
    return new StoredMission(this.db, id, found.name, found.records, found.importedAt);
  }

  // English: for the command line.
  /** By its name, in any case that leaves no doubt. With no name, the only mission. */
  async named(wanted: string | undefined): Promise<StoredMission> {
    const missions = await this.#names();
    const alike = missions.filter(({ name }) => wanted === undefined || foldCase(name) === foldCase(wanted));
    const found = alike.length === 1 ? alike[0] : alike.find(({ name }) => name === wanted);
    if (found) return this.get(found.id);
    const cause = wanted === undefined ? 'Choose a mission with --mission.' : `There is no mission "${wanted}".`;
    const names = missions.map(({ name }) => name).sort(naturalOrder);
    const known = names.length > 0 ? `The missions are ${names.join(', ')}.` : 'Nothing has been imported yet.';
    throw new Refusal(`${cause} ${known}`, 'missing');
  }

  /** The mission that each name has, or else one whose name differs only in case or punctuation. */
  async identify(names: readonly string[]): Promise<{ name: string; id: number | null; similar: string | null }[]> {
    const listed = await this.#names();
    const ids = new Map(listed.map(({ name, id }) => [name, id]));
    const alike = new Map(listed.map(({ name }) => [headerKey(name) || name, name]));
    return names.map((name) => {
      const id = ids.get(name) ?? null;
      return { name, id, similar: id === null ? (alike.get(headerKey(name)) ?? null) : null };
    });
  }

  #names(): Promise<{ id: number; name: string }[]> {
    return this.db.selectFrom('missions').select(['id', 'name']).where('state', '=', 'listed').execute();
  }

  #listed() {
    const standing = sql`where mission_id = missions.id and revisions.state = 'published'`;
    const latest = sql`(select import_id from revisions join imports made on made.id = import_id
      ${standing} and made.reason is null order by revisions.id desc limit 1)`;
    return this.db
      .selectFrom('missions')
      .leftJoin('imports', (join) => join.on(sql<boolean>`imports.id = ${latest}`))
      .leftJoin('users', 'users.id', 'user_id')
      .select(['missions.id', 'missions.name', 'touched_at as importedAt', 'users.name as importedBy'])
      .select(['samples', 'unfit', 'first_date as firstDate', 'last_date as lastDate'])
      .select(sql<number>`(select coalesce(sum(added - withdrawn), 0) from revisions ${standing})`.as('records'))
      .where('missions.state', '=', 'listed');
  }
}

/** A mission as it stood when it was looked up, and what can be done to it. */
export class StoredMission implements Mission {
  readonly samples: Samples;
  readonly logs: EventLogs;

  constructor(
    private readonly db: Database,
    readonly id: number,
    readonly name: string,
    readonly records: number,
    readonly importedAt: number | null,
  ) {
    this.samples = new Samples(db, id);
    this.logs = new EventLogs(db, id);
  }

  async rename(typed: string): Promise<void> {
    const { db, id } = this;
    const name = accepted(MissionName, typed);
    return whileIdle(db, id, async () => {
      const others = db.selectFrom('missions').select('id').where('id', '<>', id).where('state', '<>', 'deleted');
      if (await others.where('name', '=', name).executeTakeFirst()) throw new Refusal(words.missionNameTaken({ name }));
      await db.updateTable('missions').set({ name }).where('id', '=', id).execute();
    });
  }

  /** Hides it and its records at once. `sweepImports` frees their space later. */
  delete(): Promise<void> {
    const { db, id } = this;
    return whileIdle(db, id, async () => {
      await db.updateTable('missions').set({ state: 'deleted' }).where('id', '=', id).execute();
      await db.updateTable('revisions').set({ state: 'discarded' }).where('mission_id', '=', id).execute();
    });
  }

  /** Its imports and changes by hand, newest first. The first is the one that can be undone. */
  history(): Promise<MissionImport[]> {
    return this.db
      .selectFrom('revisions')
      .innerJoin('imports', 'imports.id', 'import_id')
      .innerJoin('users', 'users.id', 'user_id')
      .select(['imports.id', 'file', 'sheet', 'reason', 'users.name as importedBy', 'touched_at as importedAt'])
      .select(['added', 'updated', 'unchanged', 'withdrawn', issueCount.as('issues')])
      .where('mission_id', '=', this.id)
      .where('revisions.state', '=', 'published')
      .orderBy('revisions.id', 'desc')
      .execute();
  }

  /** What `undo` would do. A mission that the import created goes with it, unless something else has been added there. */
  async planUndo(importId: number): Promise<Undo> {
    const [latest, ...earlier] = await this.history();
    if (latest?.id !== importId) {
      const isEarlier = earlier.some(({ id }) => id === importId);
      throw new Refusal(isEarlier ? words.notLatest() : words.alreadyUndone(), 'conflict');
    }
    return { undone: latest, missionRemains: earlier.length > 0 || (await this.holdsOtherWork()) };
  }

  /** Takes back the latest entry of its history, which `importId` must be. */
  undo(importId: number): Promise<{ missionRemains: boolean }> {
    return whileIdle(this.db, this.id, async () => {
      const { missionRemains } = await this.planUndo(importId);
      const revision = this.db.updateTable('revisions').where('mission_id', '=', this.id);
      await revision.where('import_id', '=', importId).set({ state: 'discarded' }).execute();
      await (missionRemains ? this.samples.retally() : this.delete());
      return { missionRemains };
    });
  }

  /** Anything but imports. */
  async holdsOtherWork(): Promise<boolean> {
    const { db } = this;
    const work = db
      .selectFrom('missions')
      .select('id as mission_id')
      .where((eb) => eb('description', 'is not', null).or('biochem', 'is not', null))
      .unionAll(db.selectFrom('event_logs').select('mission_id'))
      .unionAll(db.selectFrom('attachments').select('mission_id'))
      .unionAll(db.selectFrom('samples').select('mission_id').where('corrected_at', 'is not', null));
    const found = db.selectFrom(work.as('work')).select('mission_id').where('mission_id', '=', this.id);
    return (await found.limit(1).execute()).length > 0;
  }
}
