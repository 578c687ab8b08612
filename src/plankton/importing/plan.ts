import type { Database } from '../../db/database.js';
import {
  addVersions,
  categoryIds,
  changeSamples,
  endVersions,
  type NewVersion,
  type Revision,
  type SampleChange,
} from '../model/revisions.js';
import type { Staging } from '../model/staging.js';
import type { Draft, DraftMission, Run } from './draft.js';

/** Each write costs a sync and a pause, and holds up SQLite's other writers: this many take some 10 ms. */
const VERSIONS_A_WRITE = 2000;
const VERSIONS_A_BLOCK = 1000;
const ROWS_A_WRITE = 200;

/** What becomes of a record of the sheet: null for a new record, 0 for nothing, or the stored record that it updates. */
export type Outcome = number | null;

export interface SamplePlan extends SampleChange {
  /** The stored versions that are updated or withdrawn. */
  endings: number[];
  /** Those with something to write, each with the index of its sighting. Without `outcomes`, all are new. */
  runs: { position: number; sighting: number; outcomes?: Outcome[] }[];
}

type Waiting = [position: number, run: string, mission: number, sighting: number, outcomes: string | null];

/** What a draft does to each sample, kept beside the draft until it is written as staged revisions. */
export class Plan {
  readonly #addSample;
  readonly #addRun;

  constructor(private readonly draft: Draft) {
    draft.scratch.exec(`create table changes (id integer primary key, mission, change, endings, sighting_ids);
      create index changes_by_mission on changes (mission);
      create table writes (position integer primary key, change integer, sighting integer, outcomes)`);
    this.#addSample = draft.scratch.prepare('insert into changes (mission, change, endings) values (?, ?, ?)');
    this.#addRun = draft.scratch.prepare('insert into writes values (?, ?, ?, ?)');
  }

  add(mission: DraftMission, { endings, runs, ...change }: SamplePlan): void {
    const id = this.#addSample.run(mission.index, JSON.stringify(change), JSON.stringify(endings)).lastInsertRowid;
    for (const { position, sighting, outcomes } of runs) {
      this.#addRun.run(position, id, sighting, outcomes ? JSON.stringify(outcomes) : null);
    }
  }

  /** Yields after each write, with how many versions it added or ended. `revisions` are in the order of the missions. */
  async *store(db: Database, staging: Staging, revisions: Revision[], isChecklist: boolean): AsyncGenerator<number> {
    const categories: number[] = [];
    for (const some of inSlices(this.draft.categories, ROWS_A_WRITE)) {
      const wanted = some.map(({ category }) => category);
      categories.push(...(await staging.write(() => categoryIds(db, wanted))));
    }
    const keepIds = this.draft.scratch.prepare('update changes set sighting_ids = ? where id = ?');
    for (const [mission, revision] of revisions.entries()) {
      for (const page of this.#changesTo(mission)) {
        const changes = page.map(({ change }) => change);
        const ids = await staging.write(() => changeSamples(db, revision, changes, isChecklist));
        for (const { id, change } of page) keepIds.run(JSON.stringify(ids.splice(0, change.sightings.length)), id);
        const ended = page.flatMap(({ endings }) => endings);
        for (const some of inSlices(ended, VERSIONS_A_BLOCK)) {
          await staging.write(() => endVersions(db, revision, some));
          yield some.length;
        }
      }
    }
    const blocks = this.#versions(revisions, categories);
    for (let block = blocks.next(); !block.done; ) {
      yield await staging.write(async () => {
        let written = 0;
        for (; !block.done && written < VERSIONS_A_WRITE; block = blocks.next()) {
          await addVersions(db, block.value);
          written += block.value.length;
        }
        return written;
      });
    }
  }

  *#changesTo(mission: number): Generator<{ id: number; change: SampleChange; endings: number[] }[]> {
    const page = this.draft.scratch.prepare<[number, number], { id: number; change: string; endings: string }>(
      `select id, change, endings from changes where mission = ? and id > ? order by id limit ${ROWS_A_WRITE}`,
    );
    for (let rows = page.all(mission, 0); rows.length > 0; rows = page.all(mission, rows.at(-1)?.id ?? 0)) {
      yield rows.map(({ id, change, endings }) => ({ id, change: JSON.parse(change), endings: JSON.parse(endings) }));
    }
  }

  /** In the sheet's order. */
  *#versions(revisions: readonly Revision[], categories: readonly number[]): Generator<NewVersion[]> {
    const page = this.draft.scratch
      .prepare<[number], Waiting>(
        `select position, run, runs.mission, sighting_ids ->> sighting, outcomes from writes cross join runs using (position)
          cross join changes on changes.id = writes.change where position > ? order by position limit 100`,
      )
      .raw();
    let versions: NewVersion[] = [];
    for (let rows = page.all(0); rows.length > 0; rows = page.all(rows.at(-1)?.[0] ?? 0)) {
      for (const [, run, mission, sighting, decided] of rows) {
        const { records }: Run = JSON.parse(run);
        const outcomes: Outcome[] = decided === null ? [] : JSON.parse(decided);
        const revision = revisions[mission]?.id ?? 0;
        for (const [at, [row, category, ...own]] of records.entries()) {
          const firstId = outcomes[at] ?? null;
          if (firstId !== 0) versions.push([revision, sighting, categories[category] ?? 0, ...own, row, firstId]);
        }
        if (versions.length < VERSIONS_A_BLOCK) continue;
        yield versions;
        versions = [];
      }
    }
    if (versions.length > 0) yield versions;
  }
}

function* inSlices<T>(items: readonly T[], size: number): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}
