import { isDeepStrictEqual } from 'node:util';
import { type Expression, type SqlBool, sql } from 'kysely';
import { Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import { columnNames, type SourcedRecord } from '../exploring/columns.js';
import { currentRecords } from '../model/current-records.js';

/** Records as they stood at one moment. They can be read slowly, and more than once, with no transaction open. */
export interface Snapshot {
  readonly count: number;
  /** The names of the missions that they belong to. */
  readonly missions: readonly string[];
  /** In the order of storing. Ends by throwing if they were undone, renamed or corrected meanwhile. */
  records(): AsyncGenerator<SourcedRecord>;
}

// Few enough that taking in a page holds up the event loop for only a millisecond or two.
const PAGE_SIZE = 400;

export async function takeSnapshot(db: Database, wanted: Expression<SqlBool>): Promise<Snapshot> {
  const published = await db.scans.selectFrom('revisions').select('id').where('state', '=', 'published').execute();
  const revisions = published.map(({ id }) => id);
  const read = readerAsOf(db, revisions);
  const matching = currentRecords(db.scans).where(wanted);
  const tallies = await read(matching.select(['mission_id', sql<number>`count(*)`.as('count')]).groupBy('mission_id'));
  const count = tallies.reduce((sum, tally) => sum + tally.count, 0);
  const missionIds = tallies.map((tally) => tally.mission_id);
  const before = await footing(db, missionIds, revisions);
  const page = matching
    .select(['id', ...columnNames])
    .orderBy('id')
    .limit(PAGE_SIZE);

  async function* records(): AsyncGenerator<SourcedRecord> {
    let [seen, after] = [0, 0];
    for (let rows = await read(page); rows.length > 0; rows = await read(page.where('id', '>', after))) {
      yield* rows;
      seen += rows.length;
      after = rows.at(-1)?.id ?? after;
    }
    if (seen !== count || !isDeepStrictEqual(before, await footing(db, missionIds, revisions))) {
      throw new Refusal('The records were changed while they were being exported. Export them again.', 'conflict');
    }
  }

  return { count, missions: before.missions.map(({ name }) => name), records };
}

// An import only adds records and marks those it ends. So hiding the table of revisions behind one in which
// it is still unpublished shows the records as they were before it.
function readerAsOf(db: Database, revisions: number[]): <Row>(query: Expression<Row>) => Promise<Row[]> {
  const table = sql.table(db.kind === 'sqlite' ? 'main.revisions' : 'revisions');
  const asOf = sql`with revisions as not materialized (select id, import_id, mission_id,
    case when id in ${list(revisions)} then 'published' else 'staged' end as state from ${table})`;
  return async <Row>(query: Expression<Row>) =>
    (await sql<Row>`${asOf} select * from ${query} as page`.execute(db.scans)).rows;
}

interface Footing {
  missions: { name: string }[];
  others: unknown[];
}

/** Everything but a later import that can change these missions' records. */
async function footing({ scans }: Database, missionIds: number[], revisions: number[]): Promise<Footing> {
  const missions = await scans
    .selectFrom('missions')
    .select('name')
    .where('id', 'in', list(missionIds))
    .orderBy('id')
    .execute();
  const standing = scans
    .selectFrom('revisions')
    .select('id')
    .where('id', 'in', list(revisions))
    .where('state', '=', 'published');
  const corrections = scans.selectFrom('sample_corrections').selectAll().orderBy('mission_id').orderBy('sample');
  const others = [
    await standing.where('mission_id', 'in', list(missionIds)).orderBy('id').execute(),
    await corrections.where('mission_id', 'in', list(missionIds)).execute(),
    await scans.selectFrom('taxon_lists').select('id').where('in_use', '=', 1).execute(),
  ];
  return { missions, others };
}

// No row has the id 0, and PostgreSQL takes no empty list.
const list = (ids: number[]): Expression<number> => sql.raw(`(${[0, ...ids].join()})`);
