import type Sqlite from 'better-sqlite3';
import { openHandle } from '../../db/sqlite/driver.js';
import { taxonKey } from '../../db/stored-forms.js';
import type { Tally } from '../model/mission.js';
import type { SampleKind, SheetRecord } from '../model/record.js';
import type { OwnValues } from '../model/revisions.js';
import {
  type Category,
  categoryOf,
  isSameCategory,
  isSameSighting,
  type Sighting,
  sightingOf,
} from '../model/versions.js';
import type { Numbers } from '../reading/ledger.js';
import type { Preview } from '../reading/preview.js';
import { DraftIssues } from './draft-issues.js';

const LONGEST_RUN = 250;
const RUNS_A_PAGE = 100;
const USUAL_CATEGORIES = 32;

export interface DraftMission {
  readonly name: string;
  /** Stands for it within the draft. */
  readonly index: number;
  readonly tally: Tally;
}

export type DraftRecord = [row: number, category: number, ...own: OwnValues];

/** Records that follow one another in the sheet, and say the same of their sample. */
export interface Run {
  readonly position: number;
  readonly row: number;
  readonly kind: SampleKind;
  readonly time: string | null;
  readonly sighting: Sighting;
  readonly records: DraftRecord[];
  /** The `scopeOf` its cells that were not counted. */
  readonly uncounted: string[];
}

export interface DraftSample {
  readonly name: string;
  readonly runs: readonly Run[];
}

export interface DraftCategory {
  readonly category: Category;
  readonly identity: string;
  readonly scope: string;
}

/** A sheet speaks for a sample's records of each size fraction and measure that it holds. */
export const scopeOf = ({ size_fraction, measure }: Category): string => `${measure} ${size_fraction ?? ''}`;

export function identityOf({ taxon, modifier, stage, sex, size_fraction, measure }: Category): string {
  return JSON.stringify([taxonKey(taxon), modifier, stage, sex, size_fraction, measure]);
}

type Place = [name: string, isBottle: number, position: number];

/**
 * A sheet that has been read but not stored. It is kept in a nameless SQLite file, so memory stays flat however
 * long the sheet is, and the system takes the file back even if the process is killed.
 */
export class Draft {
  readonly scratch: Sqlite.Database = openHandle('').exec(`pragma cache_size = -2000; begin;
    create table runs (position integer primary key, mission, name, is_bottle, run)`);
  readonly issues = new DraftIssues(this.scratch);
  readonly missions = new Map<string, DraftMission>();
  readonly categories: DraftCategory[] = [];
  preview: Preview | undefined;
  numbers: Numbers | undefined;
  /** The same for every reading of one table of one file. */
  digest: string | null = null;
  rows = 0;
  records = 0;
  /** Read to its end, with at least one record. */
  isUsable = false;

  readonly #categoryIndexes = new Map<string, number>();
  /** The first few of each taxon, which are found without making a key. */
  readonly #usualCategories = new Map<string, number[]>();
  readonly #addRun: Sqlite.Statement = this.scratch.prepare('insert into runs values (?, ?, ?, ?, ?)');
  #open: { first: SheetRecord; run: Run } | undefined;
  #runs = 0;

  add(record: SheetRecord): void {
    const { records, uncounted } = this.#runOf(record);
    if (record.not_counted) {
      if (!uncounted.includes(scopeOf(record))) uncounted.push(scopeOf(record));
      return;
    }
    const { row, value, split_fraction, split, aliquot, analysis, comment } = record;
    records.push([row, this.#categoryOf(record), value, split_fraction, split, aliquot, analysis, comment]);
    this.records++;
  }

  /** Call it after the last record. */
  finish(): void {
    this.#closeRun();
    this.scratch.exec('create index runs_by_sample on runs (mission, name, is_bottle)');
  }

  /** Each with all of its records, wherever they stand in the sheet. A net and a bottle of one name come in turn. */
  *samplesOf(mission: DraftMission): Generator<DraftSample> {
    const page = this.scratch
      .prepare<[number, ...Place], [...Place, run: string]>(
        `select name, is_bottle, position, run from runs where mission = ? and (name, is_bottle, position) > (?, ?, ?)
          order by name, is_bottle, position limit ${RUNS_A_PAGE}`,
      )
      .raw();
    let last: Place = ['', -1, 0];
    let runs: Run[] = [];
    for (let rows = page.all(mission.index, ...last); rows.length > 0; rows = page.all(mission.index, ...last)) {
      for (const [name, isBottle, position, run] of rows) {
        if (runs.length > 0 && (name !== last[0] || isBottle !== last[1])) {
          yield { name: last[0], runs };
          runs = [];
        }
        runs.push(JSON.parse(run));
        last = [name, isBottle, position];
      }
    }
    if (runs.length > 0) yield { name: last[0], runs };
  }

  category(index: number): DraftCategory {
    const category = this.categories[index];
    if (!category) throw new RangeError(`The draft has no category ${index}.`);
    return category;
  }

  total(figure: keyof Tally): number {
    return [...this.missions.values()].reduce((sum, { tally }) => sum + tally[figure], 0);
  }

  close(): void {
    this.scratch.close();
  }

  #runOf(record: SheetRecord): Run {
    const { mission, sample, sample_kind: kind, time, row } = record;
    const open = this.#open;
    const isSameSample = open?.first.sample === sample && open.first.mission === mission && open.run.kind === kind;
    if (isSameSample && open.run.records.length < LONGEST_RUN && isSameSighting(open.first, record)) return open.run;
    this.#closeRun();
    if (!this.missions.has(mission)) {
      const tally = { added: 0, updated: 0, unchanged: 0, withdrawn: 0 };
      this.missions.set(mission, { name: mission, index: this.missions.size, tally });
    }
    const run = { position: ++this.#runs, row, kind, time, sighting: sightingOf(record), records: [], uncounted: [] };
    this.#open = { first: record, run };
    return run;
  }

  #closeRun(): void {
    if (!this.#open) return;
    const { first, run } = this.#open;
    const mission = this.missions.get(first.mission)?.index;
    this.#addRun.run(run.position, mission, first.sample, Number(run.kind === 'bottle'), JSON.stringify(run));
    this.#open = undefined;
  }

  #categoryOf(record: SheetRecord): number {
    const usual = this.#usualCategories.get(record.taxon) ?? [];
    for (const index of usual) if (isSameCategory(this.category(index).category, record)) return index;
    const category = categoryOf(record);
    const key = JSON.stringify(Object.values(category));
    let index = this.#categoryIndexes.get(key);
    if (index === undefined) {
      index = this.categories.push({ category, identity: identityOf(category), scope: scopeOf(category) }) - 1;
      this.#categoryIndexes.set(key, index);
      if (usual.length < USUAL_CATEGORIES) this.#usualCategories.set(record.taxon, [...usual, index]);
    }
    return index;
  }
}
