import { type Kysely, type SqlBool, sql } from 'kysely';
import { accepted, Refusal } from '../../base/refusal.js';
import { quote } from '../../base/wording.js';
import type { Database } from '../../db/database.js';
import type { Schema } from '../../db/schema.js';
import { sampleSortKey } from '../../db/stored-forms.js';
import { idList, stands } from './current-records.js';
import { EventLogs } from './events/event-logs.js';
import { matchEvents } from './events/matching.js';
import { missionGone } from './mission.js';
import {
  type Clash,
  clashOf,
  fingerprintOf,
  type OneSample,
  type Sample,
  SampleDetails,
  type SampleListing,
  type SamplePage,
} from './sample.js';
import { cellFields, type EditedRow, editedRow, hasProblem, type SampleTableEdit } from './sample-cells.js';
import { columnsOf, sampleOf } from './sample-row.js';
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
    return this.changing(async () => {
      const sample = await this.get(which);
      const stored = fingerprintOf(sample.correction);
      if (seen !== undefined && stored !== seen && stored !== fingerprintOf(typed)) return clashOf(sample, typed, seen);
      await this.#keep(sample.id, typed, userId);
      return undefined;
    });
  }

  /** By the samples' ids. It leaves their other corrected fields as they are. */
  addDetails(bySample: ReadonlyMap<number, SampleDetails>): Promise<void> {
    return this.changing(async () => {
      for (const { id, correction } of (await this.#listed(this.db).execute()).map(sampleOf)) {
        const given = Object.entries(bySample.get(id) ?? {}).filter(([, value]) => value !== undefined);
        if (given.length > 0) await this.#keep(id, { ...correction, ...Object.fromEntries(given) });
      }
    });
  }

  /** Saves the cells of the table that were changed: all of them, or none if one has a problem. */
  edit({ sampleIds, cells, seen }: SampleTableEdit, userId: number): Promise<EditedRow[]> {
    return this.changing(async () => {
      const stored = await this.#listed(this.db).where('samples.id', 'in', idList(sampleIds)).execute();
      const rows = sampleIds.map((id, index) => {
        const row = stored.find(({ sample_id }) => sample_id === id);
        const [typed = [], shown = []] = [cells, seen].map((all) => all.slice(index * cellFields.length));
        if (!row || Math.min(typed.length, shown.length) < cellFields.length)
          throw new Refusal(words.samplesGone(), 'conflict');
        return editedRow(sampleOf(row), typed, shown);
      });
      if (rows.some(hasProblem)) return rows;
      for (const { sample, correction } of rows) if (correction) await this.#keep(sample.id, correction, userId);
      return rows;
    });
  }

  /** Gives them their events, and counts them again. Call it with missions held, after anything that changes them. */
  async retally(): Promise<void> {
    await this.#followLogs();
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

  /** For any change that can alter their values, such as one to the mission's logs. */
  changing<T>(change: () => Promise<T>): Promise<T> {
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

  /** `retally` then puts back what the log gives. */
  async #keep(id: number, correction: SampleDetails, userId?: number): Promise<void> {
    const columns = columnsOf(correction);
    const isEmpty = Object.values(columns).every((value) => value === null);
    const author = { corrected_at: isEmpty ? null : Date.now(), corrected_by: isEmpty ? null : (userId ?? null) };
    await this.db
      .updateTable('samples')
      .set({ ...columns, ...author, logged: null })
      .where('id', '=', id)
      .execute();
  }

  // A log's values are stored beside a person's, so that every query has them at no cost.
  async #followLogs(): Promise<void> {
    const logs = new EventLogs(this.db, this.missionId);
    const events = await logs.events();
    const affected = this.#listed(this.db).$if(events.length === 0, (all) => all.where('logged', 'is not', null));
    const samples = (await affected.execute()).map(sampleOf);
    if (samples.length === 0) return;
    const { matched } = matchEvents(samples, events, await logs.nets());
    const found = new Map(matched.map(({ sample, logged }) => [sample, logged]));
    for (const sample of samples) {
      const logged = found.get(sample) ?? null;
      if (JSON.stringify(logged) === JSON.stringify(sample.logged)) continue;
      const columns = {
        ...columnsOf({ ...logged?.values, ...sample.correction }),
        logged: logged && JSON.stringify(logged),
      };
      await this.db.updateTable('samples').set(columns).where('id', '=', sample.id).execute();
    }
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
      .select(['samples.name', 'kind', 'sort_key', 'mesh', 'logged', 'users.name as correctedBy'])
      .select(['samples.station as my_station', 'samples.event as my_event', 'samples.gear as my_gear'])
      .select(['samples.date as my_date', 'samples.time as my_time', 'samples.depth as my_depth'])
      .select(['samples.latitude as my_latitude', 'samples.longitude as my_longitude'])
      .select('samples.volume_filtered as my_volume_filtered')
      .orderBy('sort_key')
      .orderBy('samples.id');
  }
}
