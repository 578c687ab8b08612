import { sql } from 'kysely';
import { accepted, Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import { headerKey } from '../../sheets/values/header.js';
import { type Mission, MissionName, missionGone } from './mission.js';
import { isBeingImported, withMissionsHeld } from './turns.js';

export class Missions {
  constructor(private readonly db: Database) {}

  /** The one most lately imported into comes first. */
  list(): Promise<Mission[]> {
    return this.#listed();
  }

  async get(id: number): Promise<Mission> {
    const [mission] = await this.#listed(id);
    if (!mission) throw missionGone();
    return mission;
  }

  /** The mission that each name has, or else one whose name differs only in case or punctuation. */
  async identify(names: readonly string[]): Promise<{ name: string; id: number | null; similar: string | null }[]> {
    const listed = await this.db.selectFrom('missions').select(['id', 'name']).where('state', '=', 'listed').execute();
    const ids = new Map(listed.map(({ name, id }) => [name, id]));
    const alike = new Map(listed.map(({ name }) => [headerKey(name) || name, name]));
    return names.map((name) => {
      const id = ids.get(name) ?? null;
      return { name, id, similar: id === null ? (alike.get(headerKey(name)) ?? null) : null };
    });
  }

  async rename(id: number, typed: string): Promise<Mission> {
    const name = accepted(MissionName, typed);
    return this.whileIdle(id, async () => {
      const others = this.db.selectFrom('missions').select('id').where('id', '<>', id).where('state', '<>', 'deleted');
      if (await others.where('name', '=', name).executeTakeFirst()) {
        throw new Refusal(`There is already a mission called "${name}". Choose another name.`);
      }
      await this.db.updateTable('missions').set({ name }).where('id', '=', id).execute();
      return this.get(id);
    });
  }

  /** Hides it and its records at once. `sweepImports` frees their space later. */
  delete(id: number): Promise<void> {
    return this.whileIdle(id, async () => {
      await this.db.updateTable('missions').set({ state: 'deleted' }).where('id', '=', id).execute();
      await this.db.updateTable('revisions').set({ state: 'discarded' }).where('mission_id', '=', id).execute();
    });
  }

  /** Runs a change that must not meet an import into the mission. */
  whileIdle<T>(id: number, change: () => Promise<T>): Promise<T> {
    return withMissionsHeld(this.db, async () => {
      if (await isBeingImported(this.db, [(await this.get(id)).name])) {
        throw new Refusal('A sheet is being imported into this mission. Try again when that has ended.', 'conflict');
      }
      return change();
    });
  }

  #listed(id?: number): Promise<Mission[]> {
    const importedAt = sql<number | null>`max(touched_at)`;
    const listed = this.db
      .selectFrom('missions')
      .leftJoin('revisions', (join) =>
        join.onRef('mission_id', '=', 'missions.id').on('revisions.state', '=', 'published'),
      )
      .leftJoin('imports', 'imports.id', 'import_id')
      .select(['missions.id', 'name', importedAt.as('importedAt')])
      .select(sql<number>`coalesce(sum(added - withdrawn), 0)`.as('records'))
      .where('missions.state', '=', 'listed')
      .groupBy(['missions.id', 'name'])
      .orderBy(importedAt, (by) => by.desc().nullsLast())
      .orderBy('missions.id');
    return (id === undefined ? listed : listed.where('missions.id', '=', id)).execute();
  }
}
