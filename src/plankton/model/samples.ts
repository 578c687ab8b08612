import { sql } from 'kysely';
import { accepted, Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import { naturalOrder } from '../exploring/natural-order.js';
import { currentVersions, currentVersionsOf } from './current-records.js';
import { Missions } from './missions.js';
import {
  NO_SAMPLES,
  type Sample,
  SampleDetails,
  type SampleListing,
  type SamplePage,
  type SampleTally,
} from './sample.js';
import { type SampleRow, type SampleRows, sampleOf, sampleRows, tallied } from './sample-rows.js';
import { withMissionsHeld } from './turns.js';

const PAGE_SIZE = 50;
const BATCH = 500;
const detailColumns = ['date', 'latitude', 'longitude', 'volume_filtered'] as const;

export interface SamplePlace {
  readonly sample: string;
  readonly station: string | null;
  readonly event: string | null;
}

/** The samples of a mission. Corrections are kept apart from the records, so they outlast a re-import or an undo. */
export class Samples {
  constructor(private readonly db: Database) {}

  /** Of every mission that has samples, by its id. */
  async tallies(): Promise<Map<number, SampleTally>> {
    const rows = await tallied(sampleRows(this.db.scans, currentVersions(this.db.scans)));
    return new Map(rows.map(({ mission_id, ...tally }) => [mission_id, tally]));
  }

  /** A page past the end gives the last, since mending samples shortens the list of the unfit. */
  async page(missionId: number, { unfit, page: wanted }: SampleListing): Promise<SamplePage> {
    const [tally = NO_SAMPLES] = await tallied(this.#of(missionId));
    const pages = Math.max(1, Math.ceil((unfit ? tally.unfit : tally.samples) / PAGE_SIZE));
    const page = Math.min(wanted, pages);
    // The two databases have no natural order in common, so the page is picked by name here.
    const listed = await this.#of(missionId).select('sample').where('is_unfit', '>=', Number(unfit)).execute();
    const names = listed
      .map(({ sample }) => sample)
      .sort(naturalOrder)
      .slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
    const samples = names.length === 0 ? [] : await inOrder(this.#named(missionId, names));
    return { samples, unfit, page, pages, tally };
  }

  all(missionId: number): Promise<Sample[]> {
    return inOrder(this.#of(missionId));
  }

  async get(missionId: number, name: string): Promise<Sample> {
    return sampleOf(await this.#row(missionId, name));
  }

  places(missionId: number): Promise<SamplePlace[]> {
    return currentVersionsOf(this.db.scans, missionId).select(['sample', 'station', 'event']).distinct().execute();
  }

  /** Takes the place of the sample's earlier correction. */
  async correct(missionId: number, name: string, details: SampleDetails): Promise<Sample> {
    const data = accepted(SampleDetails, details);
    const row = await this.#row(missionId, name);
    await withMissionsHeld(this.db, async () => {
      await this.db
        .deleteFrom('sample_corrections')
        .where('mission_id', '=', missionId)
        .where('sample', '=', name)
        .execute();
      await this.addDetails(missionId, new Map([[name, data]]));
    });
    return sampleOf(row, data);
  }

  /** Leaves each sample's other corrected fields as they are. */
  addDetails(missionId: number, bySample: ReadonlyMap<string, SampleDetails>): Promise<void> {
    const rows = [...bySample]
      .filter(([, details]) => detailColumns.some((column) => details[column] !== undefined))
      .map(([sample, details]) => ({ ...details, mission_id: missionId, sample }));
    const merged = Object.fromEntries(
      detailColumns.map((column) => [column, sql.raw(`coalesce(excluded.${column}, sample_corrections.${column})`)]),
    );
    return withMissionsHeld(this.db, async () => {
      await new Missions(this.db).get(missionId);
      for (let start = 0; start < rows.length; start += BATCH) {
        await this.db
          .insertInto('sample_corrections')
          .values(rows.slice(start, start + BATCH))
          .onConflict((conflict) => conflict.columns(['mission_id', 'sample']).doUpdateSet(merged))
          .execute();
      }
    });
  }

  #of(missionId: number): SampleRows {
    return sampleRows(this.db.scans, currentVersionsOf(this.db.scans, missionId));
  }

  #named(missionId: number, names: readonly string[]): SampleRows {
    return sampleRows(this.db.scans, currentVersionsOf(this.db.scans, missionId).where('sample', 'in', names));
  }

  #row(missionId: number, name: string): Promise<SampleRow> {
    return this.#named(missionId, [name])
      .selectAll()
      .executeTakeFirstOrThrow(() => new Refusal(`The mission no longer has a sample "${name}".`, 'missing'));
  }
}

async function inOrder(rows: SampleRows): Promise<Sample[]> {
  const samples = (await rows.selectAll().execute()).map((row) => sampleOf(row));
  return samples.sort((a, b) => naturalOrder(a.name, b.name));
}
