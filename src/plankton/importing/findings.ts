import { createHash } from 'node:crypto';
import { quote } from '../../base/wording.js';
import type { HeldVersion } from '../model/holdings.js';
import { type Content, fieldsChanged } from '../model/versions.js';
import type { Draft } from './draft.js';
import type { Change, Report } from './report.js';
import type { ImportRequest } from './request.js';
import { words } from './words.js';

const SHOWN = 50;

/** What a comparison has to tell, in bounded memory. */
export class Findings {
  samples = 0;
  /** The stored records that the sheet lacks, and that its errors keep from being withdrawn. */
  spared = 0;
  /** The corrections and withdrawals by hand that the sheet takes the place of. */
  overruled = 0;
  /** Stored samples that the sheet seems to give under other names: those that it replaces, and those that it keeps. */
  readonly alike = { replaced: new Renamed(), kept: new Renamed() };
  readonly #first: Record<Change['kind'], Change[]> = { updated: [], withdrawn: [], added: [] };
  readonly #stakes = createHash('sha256');
  #hasStakes = false;
  #unitChange: { row: number; before: string; after: string } | undefined;

  /** A stored version that the import ends, or would if the user so chose. */
  atStake({ id }: HeldVersion): void {
    this.#hasStakes = true;
    this.#stakes.update(`${id} `);
  }

  /** Whether a change on this row could still be among the first. */
  wants(kind: Change['kind'], row: number | null): boolean {
    const last = this.#first[kind][SHOWN - 1];
    return !last || (row ?? 0) < (last.row ?? 0);
  }

  note(sample: string, row: number | null, before: Content | undefined, after: Content | undefined): void {
    if (row !== null && before?.unit && after?.unit && before.unit !== after.unit) {
      this.#unitChange ??= { row, before: before.unit, after: after.unit };
    }
    const kind = before ? (after ? 'updated' : 'withdrawn') : 'added';
    const record = after ?? before;
    if (!record || !this.wants(kind, row)) return;
    const { taxon, modifier, stage, sex, size_fraction, measure } = record;
    const values = { before: before?.value ?? null, after: after?.value ?? null };
    const fields = before && after ? fieldsChanged(before, after) : [];
    const first = this.#first[kind];
    first.push({ kind, row, sample, taxon, modifier, stage, sex, size_fraction, measure, ...values, fields });
    first.sort((a, b) => (a.row ?? 0) - (b.row ?? 0)).splice(SHOWN);
  }

  /** Adds the last warnings to the draft. */
  conclude({ issues }: Draft, request: ImportRequest): Pick<Report, 'samples' | 'changes' | 'stakes' | 'alike'> {
    const { replaced, kept } = this.alike;
    if (this.spared > 0 && request.skipInvalid) issues.warn(words.spared({ count: this.spared }));
    // The unit is no part of a record's identity, so a sheet in ind/m2 takes the place of one in ind/m3.
    if (this.#unitChange) issues.warn(words.unitChanges(this.#unitChange), this.#unitChange.row);
    if (this.overruled > 0) issues.warn(words.overruled({ count: this.overruled }));
    if (replaced.samples > 0) issues.warn(words.samplesReplaced(replaced.inWords));
    if (replaced.corrected > 0) issues.warn(words.correctionsStay({ count: replaced.corrected }));
    if (kept.samples > 0) issues.warn(words.samplesAlike(kept.inWords));
    return {
      samples: this.samples,
      changes: Object.values(this.#first).flat(),
      stakes: this.#hasStakes ? this.#stakes.digest('base64url') : '',
      alike: { samples: kept.samples, records: kept.records },
    };
  }
}

class Renamed {
  samples = 0;
  records = 0;
  corrected = 0;
  #example = { stored: '', given: '' };

  add(stored: { name: string; isCorrected: boolean }, given: string | undefined, records: number): void {
    if (this.samples++ === 0) this.#example = { stored: stored.name, given: given ?? '' };
    this.records += records;
    this.corrected += Number(stored.isCorrected);
  }

  get inWords() {
    const { samples, records } = this;
    return { samples, records, stored: quote(this.#example.stored), given: quote(this.#example.given) };
  }
}
