import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '../../db/database.js';
import { unpackIds } from '../../db/stored-forms.js';
import { idList } from './current-records.js';
import { abandonDeadImports, PAUSE_MS } from './turns.js';

const BATCH = 1000;
const REPORT_LIFE = 30 * 24 * 60 * 60 * 1000;

/** Frees the space of whatever is already invisible: dead and undone imports, deleted missions, old checks and lists. */
export async function sweepImports(db: Database, now = Date.now()): Promise<void> {
  await abandonDeadImports(db, now);
  const discarded = db.selectFrom('revisions').select('id').where('state', '=', 'discarded').orderBy('id');
  for (const { id } of await discarded.execute()) await purgeRevision(db, id);

  const emptied = db.selectFrom('missions').select('id').where('state', '=', 'deleted');
  for (const { id } of await emptied.where('id', 'not in', db.selectFrom('revisions').select('mission_id')).execute()) {
    const samples = db.selectFrom('samples').select('id').where('mission_id', '=', id).limit(BATCH);
    await whileAny(samples, db.deleteFrom('samples').where('id', 'in', samples));
    await db.deleteFrom('missions').where('id', '=', id).execute();
  }

  const spent = db
    .selectFrom('imports')
    .select('id')
    .where('id', 'not in', db.selectFrom('revisions').select('import_id'))
    .where((eb) => eb('state', '=', 'abandoned').or('touched_at', '<', now - REPORT_LIFE));
  for (const { id } of await spent.execute()) await purgeImport(db, id);

  const replaced = db.selectFrom('taxon_lists').select('id').where('in_use', '=', 0);
  for (const { id } of await replaced.execute()) await purgeTaxonList(db, id);
}

// The revision's own row goes last, since it is what keeps the rest invisible.
async function purgeRevision(db: Database, id: number): Promise<void> {
  for (const table of ['records', 'sample_states'] as const) {
    const ended = db.selectFrom(table).select('id').where('ended_by', '=', id).limit(BATCH);
    await whileAny(
      ended,
      db.updateTable(table).set({ ended_by: null }).where('ended_by', '=', id).where('id', 'in', ended),
    );
  }
  const blocks = db.selectFrom('record_blocks').select(['id', 'ids']).where('revision_id', '=', id).limit(1);
  for (let block = await blocks.executeTakeFirst(); block; block = await blocks.executeTakeFirst()) {
    await db
      .deleteFrom('records')
      .where('id', 'in', idList(unpackIds(block.ids)))
      .execute();
    await db.deleteFrom('record_blocks').where('id', '=', block.id).execute();
    await sleep(PAUSE_MS);
  }
  for (const table of ['sightings', 'sample_states'] as const) {
    const added = db.selectFrom(table).select('id').where('revision_id', '=', id).limit(BATCH);
    await whileAny(added, db.deleteFrom(table).where('id', 'in', added));
  }
  await db.deleteFrom('revisions').where('id', '=', id).execute();
}

async function purgeImport(db: Database, id: number): Promise<void> {
  const issues = db.selectFrom('import_issues').select('position').where('import_id', '=', id).limit(BATCH);
  await whileAny(issues, db.deleteFrom('import_issues').where('import_id', '=', id).where('position', 'in', issues));
  await db.deleteFrom('imports').where('id', '=', id).execute();
}

async function purgeTaxonList(db: Database, id: number): Promise<void> {
  const keys = db.selectFrom('listed_taxa').select('key').where('list_id', '=', id).limit(BATCH);
  await whileAny(keys, db.deleteFrom('listed_taxa').where('list_id', '=', id).where('key', 'in', keys));
  await db.deleteFrom('taxon_lists').where('id', '=', id).execute();
}

interface Query {
  execute(): Promise<unknown[]>;
}

// A change that finds no rows proves nothing, since another sweep may have taken just those.
async function whileAny(remaining: Query, change: Query): Promise<void> {
  while ((await remaining.execute()).length > 0) {
    await change.execute();
    await sleep(PAUSE_MS);
  }
}
