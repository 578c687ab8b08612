import { isDeepStrictEqual } from 'node:util';
import { Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import { columnNames, type SourcedRecord } from '../exploring/columns.js';
import type { Scope } from '../exploring/conditions.js';
import { Selection } from '../exploring/selection.js';
import { type CurrentRecord, idList, recordsWithIds } from '../model/current-records.js';
import { IdSet, PackedRecords } from '../model/packed-records.js';
import { words } from './words.js';

const KEYS = ['sample_id', 'sample_kind', 'is_checklist', 'taxon_id', 'taxon_name', 'typed_taxon'] as const;

export type SnapshotRecord = SourcedRecord & Pick<CurrentRecord, (typeof KEYS)[number]>;

/** Records as they stood at one moment. They can be read slowly, and more than once, with no transaction open. */
export interface Snapshot {
  readonly count: number;
  /** The names of the missions that they belong to. */
  readonly missions: readonly string[];
  /** In the order of storing. Ends by throwing if they were undone, renamed or corrected meanwhile. */
  records(): AsyncGenerator<SnapshotRecord>;
}

// Few enough that taking in a page holds up the event loop for only a millisecond or two.
const PAGE_SIZE = 400;

// A later import only adds versions and marks those it ends, so the ids alone keep the records as they were.
export async function takeSnapshot(db: Database, scope: Scope): Promise<Snapshot> {
  const { ids, missionIds, revisions, before } = await PackedRecords.read(db, async (packed) => {
    const [ids, sightings] = [new IdSet(), new IdSet()];
    await (await Selection.of(db, packed, scope)).each((id, sighting) => {
      ids.add(id);
      sightings.add(sighting);
    });
    const sampled = db.selectFrom('sightings').innerJoin('samples', 'samples.id', 'sample_id');
    const found = sampled.select('mission_id as id').distinct().where('sightings.id', 'in', idList(sightings));
    const [missionIds, { revisions }] = [[...(await IdSet.of(db, found))], packed];
    return { ids, missionIds, revisions, before: await footing(db, missionIds, revisions) };
  });

  async function* records(): AsyncGenerator<SnapshotRecord> {
    let seen = 0;
    for (const page of pagesOf(ids)) {
      const rows = await recordsWithIds(db.scans, page)
        .select([...columnNames, ...KEYS])
        .orderBy('id')
        .execute();
      yield* rows;
      seen += rows.length;
    }
    if (seen !== ids.size || !isDeepStrictEqual(before, await footing(db, missionIds, revisions))) {
      throw new Refusal(words.changedMeanwhile(), 'conflict');
    }
  }

  return { count: ids.size, missions: before.missions.map(({ name }) => name), records };
}

function* pagesOf(ids: IdSet): Generator<number[]> {
  const page: number[] = [];
  for (const id of ids) if (page.push(id) === PAGE_SIZE) yield page.splice(0);
  if (page.length > 0) yield page;
}

/** Everything but a later import that can change these missions' records. */
async function footing({ scans }: Database, missionIds: number[], revisions: readonly number[]) {
  const wanted = idList(missionIds);
  const named = scans.selectFrom('missions').select(['name', 'corrections']).where('id', 'in', wanted);
  const published = scans.selectFrom('revisions').select('id').where('state', '=', 'published');
  const standing = published.where('id', 'in', idList(revisions)).where('mission_id', 'in', wanted);
  const identified = scans.selectFrom('taxa').select(['id', 'aphia_id']).where('aphia_id', 'is not', null);
  return {
    missions: await named.orderBy('id').execute(),
    standing: await standing.orderBy('id').execute(),
    list: await scans.selectFrom('taxon_lists').select('id').where('in_use', '=', 1).execute(),
    merges: await scans.selectFrom('taxon_changes').select('id').orderBy('id').execute(),
    identified: await identified.orderBy('id').execute(),
  };
}
