import { Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import { issueCount } from './import-issues.js';
import type { MissionImport, Undo } from './mission.js';
import { Missions } from './missions.js';

export class MissionImports {
  constructor(private readonly db: Database) {}

  /** Newest first. The first is the one that can be undone. */
  list(missionId: number): Promise<MissionImport[]> {
    return this.db
      .selectFrom('revisions')
      .innerJoin('imports', 'imports.id', 'import_id')
      .innerJoin('users', 'users.id', 'user_id')
      .select(['imports.id', 'file', 'sheet', 'users.name as importedBy', 'touched_at as importedAt'])
      .select(['added', 'updated', 'unchanged', 'withdrawn', issueCount.as('issues')])
      .where('mission_id', '=', missionId)
      .where('revisions.state', '=', 'published')
      .orderBy('revisions.id', 'desc')
      .execute();
  }

  /** Who made each mission's latest import, by the mission's id. */
  async latestImporters(): Promise<Map<number, string>> {
    const rows = await this.db
      .selectFrom('revisions')
      .innerJoin('imports', 'imports.id', 'import_id')
      .innerJoin('users', 'users.id', 'user_id')
      .select(['mission_id', 'users.name'])
      .where('revisions.state', '=', 'published')
      .orderBy('revisions.id')
      .execute();
    return new Map(rows.map(({ mission_id, name }) => [mission_id, name]));
  }

  /** What `undo` would do. A mission that the import created goes with it, unless something else has been added there. */
  async planUndo(missionId: number, importId: number): Promise<Undo> {
    const [latest, ...earlier] = await this.list(missionId);
    if (latest?.id !== importId) {
      const isEarlier = earlier.some(({ id }) => id === importId);
      const cause = isEarlier
        ? 'Only the latest import can be undone, and there is a later one.'
        : 'That import has already been undone.';
      throw new Refusal(cause, 'conflict');
    }
    return { undone: latest, missionRemains: earlier.length > 0 || (await this.#holdsOtherWork(missionId)) };
  }

  /** Takes back what the latest import did to this mission. */
  undo(missionId: number, importId: number): Promise<{ missionRemains: boolean }> {
    const missions = new Missions(this.db);
    return missions.whileIdle(missionId, async () => {
      const { missionRemains } = await this.planUndo(missionId, importId);
      const revision = this.db
        .updateTable('revisions')
        .where('mission_id', '=', missionId)
        .where('import_id', '=', importId);
      await revision.set({ state: 'discarded' }).execute();
      if (!missionRemains) await missions.delete(missionId);
      return { missionRemains };
    });
  }

  async #holdsOtherWork(missionId: number): Promise<boolean> {
    const { db } = this;
    const work = db
      .selectFrom('missions')
      .select('id as mission_id')
      .where('description', 'is not', null)
      .unionAll(db.selectFrom('attachments').select('mission_id'))
      .unionAll(db.selectFrom('sample_corrections').select('mission_id'));
    const found = db.selectFrom(work.as('work')).select('mission_id').where('mission_id', '=', missionId);
    return (await found.limit(1).execute()).length > 0;
  }
}
