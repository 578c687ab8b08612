import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import type { Tally } from './mission.js';
import type { Revision } from './revisions.js';
import { Samples } from './samples.js';
import { abandonImport, isBeingImported, PAUSE_MS, SILENCE_MS, withMissionsHeld } from './turns.js';
import { words } from './words.js';

interface Source {
  key: string | null;
  user_id: number;
  file: string;
  sheet: string;
  digest: string | null;
}

/** The writes of one import. Each is a short transaction, and none has any effect before `publish`. */
export class Staging {
  #touchedAt = Date.now();
  #wroteAt = 0;

  private constructor(
    private readonly db: Database,
    readonly importId: number,
  ) {}

  static async open(db: Database, source: Source): Promise<Staging> {
    const running = { state: 'running', host: hostname(), pid: process.pid, touched_at: Date.now() } as const;
    const { id } = await db
      .insertInto('imports')
      .values({ ...source, ...running })
      .returning('id')
      .executeTakeFirstOrThrow();
    return new Staging(db, id);
  }

  /** Takes the turn at all of these missions or at none, so that two imports never wait for each other. */
  claim(names: readonly string[]): Promise<Map<string, Revision> | undefined> {
    return withMissionsHeld(this.db, async () => {
      await this.#touch();
      if (await isBeingImported(this.db, names)) return undefined;
      const revisions = new Map<string, Revision>();
      for (const name of names) revisions.set(name, await this.#stageRevision(name));
      return revisions;
    });
  }

  async keepAlive(): Promise<void> {
    if (Date.now() - this.#touchedAt > SILENCE_MS / 10) await this.#touch();
  }

  async write<T>(work: () => Promise<T>): Promise<T> {
    const pause = this.#wroteAt + PAUSE_MS - performance.now();
    if (pause > 0) await sleep(pause);
    const result = await this.db.atomically(async () => {
      await this.#touch();
      return work();
    });
    this.#wroteAt = performance.now();
    return result;
  }

  async tally(revision: Revision, tally: Tally): Promise<void> {
    await this.write(() => this.db.updateTable('revisions').set(tally).where('id', '=', revision.id).execute());
  }

  publish(report: object, alongside: () => Promise<void>): Promise<void> {
    const { db, importId } = this;
    return withMissionsHeld(db, async () => {
      await this.end('imported', report);
      await db.updateTable('revisions').set({ state: 'published' }).where('import_id', '=', importId).execute();
      const missions = db.selectFrom('revisions').select('mission_id').where('import_id', '=', importId);
      await db.updateTable('missions').set({ state: 'listed' }).where('id', 'in', missions).execute();
      for (const { mission_id } of await missions.execute()) await new Samples(db, mission_id).retally();
      await alongside();
    });
  }

  async end(state: 'checked' | 'refused' | 'imported', report: object): Promise<void> {
    const ending = this.db.updateTable('imports').set({ state, report: JSON.stringify(report) });
    await this.write(() => ending.where('id', '=', this.importId).execute());
  }

  /** Does nothing once the import has ended. */
  abandon(): Promise<void> {
    return abandonImport(this.db, this.importId);
  }

  async #stageRevision(name: string): Promise<Revision> {
    const { db } = this;
    const mission =
      (await db
        .selectFrom('missions')
        .select('id')
        .where('name', '=', name)
        .where('state', '<>', 'deleted')
        .executeTakeFirst()) ??
      (await db.insertInto('missions').values({ name, state: 'pending' }).returning('id').executeTakeFirstOrThrow());
    const { id } = await db
      .insertInto('revisions')
      .values({ import_id: this.importId, mission_id: mission.id, state: 'staged' })
      .returning('id')
      .executeTakeFirstOrThrow();
    return { id, missionId: mission.id };
  }

  async #touch(): Promise<void> {
    this.#touchedAt = Date.now();
    await this.db
      .updateTable('imports')
      .set({ touched_at: this.#touchedAt })
      .where('id', '=', this.importId)
      .where('state', '=', 'running')
      .returning('id')
      .executeTakeFirstOrThrow(() => new Refusal(words.stalled(), 'conflict'));
  }
}
