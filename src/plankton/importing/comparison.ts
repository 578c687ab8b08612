import { countOf, quoted } from '../../base/wording.js';
import type { Database } from '../../db/database.js';
import { type StoredVersion, storedVersions } from '../model/stored-versions.js';
import { type Content, fieldsChanged } from '../model/versions.js';
import type { Draft, DraftMission } from './draft/draft.js';
import { headerOf } from './headers.js';
import type { Change, Report } from './report.js';
import type { ImportRequest } from './request.js';

const SHOWN = 50;
const SAMPLES_LISTED = 500;

/** Works out what a draft does to the stored records, and notes it in the draft. */
export class Comparison {
  readonly #updated: Change[] = [];
  readonly #withdrawn: Change[] = [];
  #spared = 0;
  /** The first record whose unit the sheet changes. */
  #unitChange: { row: number; before: string; after: string } | undefined;

  constructor(
    private readonly db: Database,
    private readonly draft: Draft,
    private readonly request: ImportRequest,
    private readonly afterBatch: () => Promise<void>,
  ) {}

  async run(missions: Report['missions']): Promise<Change[]> {
    const { draft } = this;
    const existing = missions.flatMap(({ name, id }) => (id === null ? [] : { id, mission: draft.mission(name) }));
    for (const { id, mission } of existing) {
      const samples = draft.samples.namesIn(mission.index, SAMPLES_LISTED);
      for await (const page of this.#hasErrors ? storedVersions(this.db, id, { samples, laterTwins: true }) : []) {
        for (const stored of page) this.#holdBackUnsureTwins(mission, stored);
        await this.afterBatch();
      }
      for await (const page of storedVersions(this.db, id, { samples })) {
        for (const stored of page) this.#match(mission, stored);
        await this.afterBatch();
      }
    }
    this.#warnOfSpared();
    this.#warnOfUnitChange();
    const growing = existing.filter(({ mission }) => mission.tally.added > 0).map(({ mission }) => mission.index);
    const added = draft.records
      .firstAdded(growing, SHOWN)
      .map((next) => change('added', next, next.row, null, next.value));
    return [...this.#updated, ...this.#withdrawn, ...added];
  }

  get #hasErrors(): boolean {
    return this.draft.issues.count.error > 0;
  }

  // Twins match in order. If one of them may be on a skipped row, the next would overwrite its count.
  #holdBackUnsureTwins({ index, tally }: DraftMission, stored: StoredVersion): void {
    const { records, issues, preview } = this.draft;
    const twins = records.twinsOf(index, stored);
    if (!twins || twins.count > stored.ordinal) return;
    records.drop(index, stored);
    tally.added -= twins.count;
    const message = `More records of ${quoted(stored.taxon)} in sample ${quoted(stored.sample)} are stored than the valid rows give, so they cannot be matched in order. They stay as they are until the errors are corrected.`;
    issues.warn(message, twins.firstRow, headerOf('taxon', preview));
  }

  #match({ index, tally }: DraftMission, stored: StoredVersion): void {
    const { records } = this.draft;
    if (records.confirm(index, stored)) {
      tally.added--;
      tally.unchanged++;
      return;
    }
    const next = records.supersede(index, stored);
    if (next) {
      tally.added--;
      tally.updated++;
      if (stored.unit && next.unit && stored.unit !== next.unit) {
        this.#unitChange ??= { row: next.row, before: stored.unit, after: next.unit };
      }
      if (this.#updated.length >= SHOWN) return;
      this.#updated.push({
        ...change('updated', next, next.row, stored.value, next.value),
        fields: fieldsChanged(stored, next),
      });
    } else if (!this.request.keepExisting && records.speaksFor(index, stored)) {
      if (this.request.skipInvalid || this.#hasErrors) {
        this.#spared++;
        return;
      }
      records.end(index, stored);
      tally.withdrawn++;
      if (this.#withdrawn.length < SHOWN) this.#withdrawn.push(change('withdrawn', stored, null, stored.value, null));
    }
  }

  #warnOfSpared(): void {
    if (this.#spared === 0 || !this.request.skipInvalid) return;
    const records = countOf(this.#spared, 'earlier record stays', 'earlier records stay');
    this.draft.issues.warn(
      `Importing only the valid rows withdraws nothing, so ${records} that those rows no longer have.`,
    );
  }

  // The unit is no part of a record's identity, so a sheet in ind/m2 takes the place of one in ind/m3.
  #warnOfUnitChange(): void {
    if (!this.#unitChange) return;
    const { row, before, after } = this.#unitChange;
    this.draft.issues.warn(
      `Values in ${after} replace stored ones in ${before}. To keep both, import this sheet under another mission.`,
      row,
    );
  }
}

function change(
  kind: Change['kind'],
  record: Content,
  row: number | null,
  before: number | null,
  after: number | null,
): Change {
  const { sample, taxon, modifier, stage, sex, size_fraction, measure } = record;
  return { kind, row, sample, taxon, modifier, stage, sex, size_fraction, measure, before, after, fields: [] };
}
