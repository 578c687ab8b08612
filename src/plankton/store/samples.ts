import { type RawBuilder, sql } from 'kysely';
import type { Database } from '../../db/database.js';
import { Refusal } from '../../refusal.js';
import { type Sample, SampleDetails, type SampleField, sampleFields } from '../sample.js';
import { currentVersionsOf } from './current-records.js';
import { Missions } from './missions.js';
import { withMissionsHeld } from './turns.js';

const PAGE_SIZE = 100;
const BATCH = 500;
const detailColumns = ['date', 'latitude', 'longitude', 'volume_filtered'] as const;

export interface SamplePage {
  readonly samples: Sample[];
  /** Give it as `after` for the next page. */
  readonly next: string | null;
}

export interface SamplePlace {
  readonly sample: string;
  readonly station: string | null;
  readonly event: string | null;
}

/** The samples of a mission. Corrections are kept apart from the records, so they outlast a re-import or an undo. */
export class Samples {
  constructor(private readonly db: Database) {}

  async page(missionId: number, after = ''): Promise<SamplePage> {
    const found = await this.#find(missionId, '>', after);
    const samples = found.slice(0, PAGE_SIZE);
    return { samples, next: found.length > PAGE_SIZE ? (samples.at(-1)?.name ?? null) : null };
  }

  async get(missionId: number, name: string): Promise<Sample> {
    const [sample] = await this.#find(missionId, '=', name);
    if (!sample) throw new Refusal(`The mission no longer has a sample "${name}".`, 'missing');
    return sample;
  }

  places(missionId: number): Promise<SamplePlace[]> {
    return currentVersionsOf(this.db.scans, missionId).select(['sample', 'station', 'event']).distinct().execute();
  }

  /** Takes the place of the sample's earlier correction. */
  async correct(missionId: number, name: string, details: SampleDetails): Promise<Sample> {
    const { data, error } = SampleDetails.safeParse(details);
    if (error) throw new Refusal(error.issues.map(({ message }) => message).join(' '));
    const [asRead] = await this.#asRead(missionId, '=', name);
    if (!asRead) throw new Refusal(`The mission no longer has a sample "${name}".`, 'missing');
    await withMissionsHeld(this.db, async () => {
      await this.db
        .deleteFrom('sample_corrections')
        .where('mission_id', '=', missionId)
        .where('sample', '=', name)
        .execute();
      await this.addDetails(missionId, new Map([[name, data]]));
    });
    return corrected(asRead, data);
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

  async #find(missionId: number, comparison: '>' | '=', name: string): Promise<Sample[]> {
    const samples = await this.#asRead(missionId, comparison, name);
    const rows = await this.db
      .selectFrom('sample_corrections')
      .selectAll()
      .where('mission_id', '=', missionId)
      .where('sample', 'in', [name, ...samples.map((sample) => sample.name)])
      .execute();
    return samples.map((sample) => {
      const row = rows.find((correction) => correction.sample === sample.name);
      const given = detailColumns.flatMap((column) => (row && row[column] !== null ? [[column, row[column]]] : []));
      return corrected(sample, Object.fromEntries(given));
    });
  }

  async #asRead(missionId: number, comparison: '>' | '=', name: string): Promise<Sample[]> {
    const rows = await currentVersionsOf(this.db.scans, missionId)
      .select(['sample as name', sql<number>`count(*)`.as('records')])
      .select([
        agreed('station').as('station'),
        agreed('date').as('date'),
        agreed('volume_filtered').as('volume_filtered'),
      ])
      .select([agreed('latitude').as('latitude'), agreed('longitude').as('longitude'), disputedFields.as('disputed')])
      .where('sample', comparison, name)
      .groupBy('sample')
      .orderBy('sample')
      .limit(PAGE_SIZE + 1)
      .execute();
    return rows.map((row) => ({
      ...row,
      disputed: sampleFields.filter((field) => row.disputed.includes(field)),
      correction: {},
    }));
  }
}

function agreed<Field extends SampleField>(field: Field): RawBuilder<Sample[Field]> {
  return sql.raw(`case when min(${field}) = max(${field}) then min(${field}) end`);
}

const disputedFields = sql.raw<string>(
  sampleFields.map((field) => `case when min(${field}) < max(${field}) then '${field} ' else '' end`).join(' || '),
);

function corrected(sample: Sample, correction: SampleDetails): Sample {
  return {
    ...sample,
    date: correction.date ?? sample.date,
    latitude: correction.latitude ?? sample.latitude,
    longitude: correction.longitude ?? sample.longitude,
    volume_filtered: correction.volume_filtered ?? sample.volume_filtered,
    disputed: sample.disputed.filter((field) => field === 'station' || correction[field] === undefined),
    correction,
  };
}
