import { hostname } from 'node:os';
import { codeOf } from '../../base/error-code.js';
import { Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import { missionGone } from './mission.js';
import { words } from './words.js';

/** How long an import may give no sign of life before it is taken for dead. */
export const SILENCE_MS = 30_000;

/** Between two batches of writes, so that a page which is waiting to write goes first. */
export const PAUSE_MS = 3;

/** For changes to which missions exist and which of their revisions stand. */
export function withMissionsHeld<T>(db: Database, work: () => Promise<T>): Promise<T> {
  return db.exclusively('missions', work);
}

/** Runs a change to a mission that must not meet an import into it. */
export function whileIdle<T>(db: Database, missionId: number, change: () => Promise<T>): Promise<T> {
  return withMissionsHeld(db, async () => {
    const listed = db.selectFrom('missions').select('name').where('state', '=', 'listed');
    const { name } = await listed.where('id', '=', missionId).executeTakeFirstOrThrow(missionGone);
    if (await isBeingImported(db, [name])) throw new Refusal(words.beingImported(), 'conflict');
    return change();
  });
}

/** An import has its turn at a mission for as long as it has a staged revision there. Call it with missions held. */
export async function isBeingImported(db: Database, names: readonly string[]): Promise<boolean> {
  if (names.length === 0) return false;
  await abandonDeadImports(db);
  const staged = db.selectFrom('revisions').innerJoin('missions', 'missions.id', 'mission_id').select('revisions.id');
  const found = await staged.where('revisions.state', '=', 'staged').where('name', 'in', names).limit(1).execute();
  return found.length > 0;
}

/** A wrong guess does no harm to the data: an abandoned import can write nothing more. */
export async function abandonDeadImports(db: Database, now = Date.now()): Promise<void> {
  const running = db.selectFrom('imports').select(['id', 'host', 'pid', 'touched_at']).where('state', '=', 'running');
  for (const { id, host, pid, touched_at } of await running.execute()) {
    if (touched_at < now - SILENCE_MS || (host === hostname() && pid !== null && hasExited(pid))) {
      await abandonImport(db, id);
    }
  }
}

export function abandonImport(db: Database, id: number): Promise<void> {
  return withMissionsHeld(db, async () => {
    const running = db.updateTable('imports').where('id', '=', id).where('state', '=', 'running');
    if (!(await running.set({ state: 'abandoned' }).returning('id').executeTakeFirst())) return;
    const missions = db.selectFrom('revisions').select('mission_id').where('import_id', '=', id);
    await db.updateTable('revisions').set({ state: 'discarded' }).where('import_id', '=', id).execute();
    await db
      .updateTable('missions')
      .set({ state: 'deleted' })
      .where('state', '=', 'pending')
      .where('id', 'in', missions)
      .execute();
  });
}

function hasExited(pid: number): boolean {
  try {
    // Signal 0 is never sent: it only asks whether the process exists.
    return !process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}
