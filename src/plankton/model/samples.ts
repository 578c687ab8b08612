import { type Kysely, type Selectable, type SqlBool, sql } from 'kysely';
import { accepted, Refusal } from '../../base/refusal.js';
import { quote } from '../../base/wording.js';
import type { Database } from '../../db/database.js';
import type { Schema } from '../../db/schema.js';
import { sampleSortKey } from '../../db/stored-forms.js';
import { stands } from './current-records.js';
import { missionGone } from './mission.js';
import {
  type Clash,
  clashOf,
  depthRange,
  fingerprintOf,
  meshIn,
  type OneSample,
  type Sample,
  SampleDetails,
  type SampleListing,
  type SamplePage,
  sampleFields,
} from './sample.js';
import { withMissionsHeld } from './turns.js';
import { words } from './words.js';

const PAGE_SIZE = 50;
const BATCH = 500;

const IS_UNFIT = sql<SqlBool>`(coalesce(samples.date, sample_states.date) is null
  or coalesce(samples.latitude, sample_states.latitude) is null
  or coalesce(samples.longitude, sample_states.longitude) is null)`;

/** The samples of one mission, in the order that people number them. */
export class Samples {
  constructor(
    private readonly db: Database,
    private readonly missionId: number,
  ) {}

  /** A page past the end gives the last, since mending samples shortens the list of the unfit. */
  async page({ unfit, page: wanted }: SampleListing): Promise<SamplePage> {
    const tally = await this.db
      .selectFrom('missions')
      .select(['samples', 'unfit', 'first_date as firstDate', 'last_date as lastDate'])
      .where('id', '=', this.missionId)
      .executeTakeFirstOrThrow(missionGone);
    const pages = Math.max(1, Math.ceil((unfit ? tally.unfit : tally.samples) / PAGE_SIZE));
    const page = Math.min(wanted, pages);
    const listed = this.#listed(this.db.scans).$if(unfit, (all) => all.where(IS_UNFIT));
    const rows = await listed
      .limit(PAGE_SIZE)
      .offset((page - 1) * PAGE_SIZE)
      .execute();
    return { samples: rows.map(sampleOf), unfit, page, pages, tally };
  }

  async all(): Promise<Sample[]> {
    const samples: Sample[] = [];
    const page = this.#listed(this.db.scans).limit(BATCH);
    for (let rows = await page.execute(); ; ) {
      samples.push(...rows.map(sampleOf));
      const last = rows[BATCH - 1];
      if (!last) return samples;
      rows = await page.where(sql<SqlBool>`(sort_key, samples.id) > (${last.sort_key}, ${last.sample_id})`).execute();
    }
  }

  async get({ sample: name, kind }: OneSample): Promise<Sample> {
    const alike = await this.#listed(this.db).where('sort_key', '=', sampleSortKey(name)).execute();
    const named = alike.filter((row) => row.name === name);
    const row = named.find((each) => each.kind === (kind ?? 'net')) ?? (kind ? undefined : named[0]);
    if (!row) throw new Refusal(words.sampleGone({ name: quote(name) }), 'missing');
    return sampleOf(row);
  }

  /** Takes the place of the sample's correction. If that is no longer the one `seen`, it only says what has changed. */
  async correct(
    which: OneSample,
    details: SampleDetails,
    { userId, seen }: { userId?: number; seen?: string | undefined } = {},
  ): Promise<Clash | undefined> {
    const typed = accepted(SampleDetails, details);
    return this.#changing(async () => {
      const sample = await this.get(which);
      const stored = fingerprintOf(sample.correction);
      if (seen !== undefined && stored !== seen && stored !== fingerprintOf(typed)) return clashOf(sample, typed, seen);
      const columns = columnsOf(typed);
      const isEmpty = Object.values(columns).every((value) => value === null);
      const author = { corrected_at: isEmpty ? null : Date.now(), corrected_by: isEmpty ? null : (userId ?? null) };
      const update = this.db.updateTable('samples').where('id', '=', sample.id);
      await update.set({ ...columns, ...author }).execute();
      return undefined;
    });
  }

  /** By the samples' ids. It leaves their other corrected fields as they are. */
  addDetails(bySample: ReadonlyMap<number, SampleDetails>): Promise<void> {
    return this.#changing(async () => {
      for (const [id, details] of bySample) {
        const given = Object.fromEntries(Object.entries(columnsOf(details)).filter(([, value]) => value !== null));
        const update = this.db.updateTable('samples').where('id', '=', id).where('mission_id', '=', this.missionId);
        await update.set({ ...given, corrected_at: Date.now(), corrected_by: null }).execute();
      }
    });
  }

  /** Counts them again. Call it with missions held, after anything that changes them. */
  async retally(): Promise<void> {
    const tally = await this.#standing(this.db)
      .select([
        sql<number>`count(*)`.as('samples'),
        sql<number>`count(*) filter (where ${IS_UNFIT})`.as('unfit'),
        sql<string | null>`min(coalesce(samples.date, first_date))`.as('first_date'),
        sql<string | null>`max(coalesce(samples.date, last_date))`.as('last_date'),
      ])
      .executeTakeFirstOrThrow();
    await this.db.updateTable('missions').set(tally).where('id', '=', this.missionId).execute();
  }

  #changing<T>(change: () => Promise<T>): Promise<T> {
    return withMissionsHeld(this.db, async () => {
      await this.db
        .updateTable('missions')
        .set((mission) => ({ corrections: mission('corrections', '+', 1) }))
        .where('id', '=', this.missionId)
        .where('state', '=', 'listed')
        .returning('id')
        .executeTakeFirstOrThrow(missionGone);
      const result = await change();
      await this.retally();
      return result;
    });
  }

  #standing(db: Kysely<Schema>) {
    return db
      .selectFrom('samples')
      .innerJoin('sample_states', 'sample_id', 'samples.id')
      .where('mission_id', '=', this.missionId)
      .where(stands('sample_states'));
  }

  #listed(db: Kysely<Schema>) {
    return this.#standing(db)
      .leftJoin('users', 'users.id', 'corrected_by')
      .selectAll('sample_states')
      .select(['samples.name', 'kind', 'sort_key', 'mesh', 'users.name as correctedBy'])
      .select(['samples.station as my_station', 'samples.event as my_event', 'samples.gear as my_gear'])
      .select(['samples.date as my_date', 'samples.time as my_time', 'samples.depth as my_depth'])
      .select(['samples.latitude as my_latitude', 'samples.longitude as my_longitude'])
      .select('samples.volume_filtered as my_volume_filtered')
      .orderBy('sort_key')
      .orderBy('samples.id');
  }
}

type Stored = Selectable<Schema['samples']>;
type Typed = Omit<Stored, 'id' | 'mission_id' | 'name' | 'sort_key' | 'kind' | `corrected_${string}`>;
type Row = Selectable<Schema['sample_states']> &
  Pick<Stored, 'name' | 'kind' | 'mesh'> & { correctedBy: string | null } & {
    [Field in Exclude<keyof Typed, 'mesh'> as `my_${Field}`]: Typed[Field];
  };

function columnsOf(details: SampleDetails): Typed {
  const { station, event, gear, date = null, time = null, latitude = null, longitude = null, mesh = null } = details;
  const ends = [details.max_depth, details.min_depth].flatMap((metres) =>
    metres === undefined ? [] : +metres.toFixed(3),
  );
  const texts = { station: station || null, event: event || null, gear: gear || null, depth: ends.join('-') || null };
  return { ...texts, date, time, latitude, longitude, mesh, volume_filtered: details.volume_filtered ?? null };
}

function sampleOf(row: Row): Sample {
  const { name, kind, records, station, event, date, time, latitude, longitude, gear, volume_filtered } = row;
  const place = { station, event, date, time, latitude, longitude };
  const sheet = { ...place, ...depthRange(row.depth, kind), gear, mesh: meshIn(gear, kind), volume_filtered };
  const typed = {
    ...{ station: row.my_station, event: row.my_event, date: row.my_date, time: row.my_time },
    ...{ latitude: row.my_latitude, longitude: row.my_longitude, ...depthRange(row.my_depth, kind) },
    ...{ gear: row.my_gear, mesh: row.mesh, volume_filtered: row.my_volume_filtered },
  };
  const given = Object.fromEntries(Object.entries(typed).filter(([, value]) => value !== null));
  const disputed = row.disputed.replace('depth', 'min_depth max_depth').split(' ');
  return {
    ...{ id: row.sample_id, name, kind, records, ...sheet, ...given, sheet },
    correction: given,
    correctedBy: row.correctedBy,
    disputed: sampleFields.filter((field) => disputed.includes(field) && typed[field] === null),
    sheetDates: [...new Set([row.first_date, row.last_date])].filter((day) => day !== null),
  };
}
