// Matches one sample of a sheet with the one that is stored. Nothing here reads or writes the database.
import type { HeldRecord, HeldSample, HeldVersion } from '../model/holdings.js';
import type { SampleKind } from '../model/record.js';
import { type Content, contentFields } from '../model/versions.js';
import type { Draft, DraftCategory, DraftRecord, DraftSample, Run } from './draft.js';
import type { Outcome } from './plan.js';

/** A record of the sheet, and what becomes of it. */
export interface Line extends DraftCategory {
  readonly run: Run;
  readonly row: number;
  readonly record: DraftRecord;
  outcome: Outcome;
}

export function linesOf(draft: Draft, { runs }: DraftSample): Line[] {
  const lines: Line[] = [];
  for (const run of runs) {
    for (const record of run.records) {
      const { category, identity, scope } = draft.category(record[1]);
      lines.push({ category, identity, scope, run, row: record[0], record, outcome: null });
    }
  }
  return lines;
}

export function contentOf({ run, category, record }: Line): Content {
  const [, , value, split_fraction, split, aliquot, analysis, comment] = record;
  return Object.assign({ value, split_fraction, split, aliquot, analysis, comment }, category, run.sighting);
}

export const saysTheSame = (a: Content, b: Content | undefined): boolean =>
  b !== undefined && contentFields.every((field) => a[field] === b[field]);

export const kindOf = ({ runs }: DraftSample): SampleKind => runs.find(({ kind }) => kind !== 'other')?.kind ?? 'other';

/** A net and a bottle are never one sample. One of unknown kind is whichever holds the same kind of values. */
export function counterpart(kind: SampleKind, lines: readonly Line[], named: HeldSample[]): HeldSample | undefined {
  const possible = named.filter((held) => held.kind === kind || held.kind === 'other' || kind === 'other');
  if (possible.length === 0) return undefined;
  const quantities = new Set(lines.map(({ category }) => `${category.measure} ${category.unit}`));
  const isAlike = (held: HeldSample): boolean => (held.kind === 'bottle') === (kind === 'bottle');
  return (
    possible.find(({ records }) => records.some(({ said }) => quantities.has(`${said.measure} ${said.unit}`))) ??
    possible.find((held) => isAlike(held) && (held.state || held.isCorrected || held.records.length > 0)) ??
    possible.find((held) => held.kind === kind)
  );
}

export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export interface Match {
  readonly pairs: [Line, HeldRecord][];
  /** The stored records that the sheet does not have. */
  readonly missing: HeldRecord[];
  /** The first line of each set of twins that was left out, since it could not be matched in order. */
  readonly unsure: Line[];
}

/**
 * Twins match in order. A record is looked for as a sheet last gave it, and then as a person has corrected it.
 * With `hasGaps`, a twin may be on a row that was skipped, and the next one would overwrite its count.
 */
export function matchRecords(
  twins: ReadonlyMap<string, Line[]>,
  stored: readonly HeldRecord[],
  identify: (version: HeldVersion) => string,
  hasGaps: boolean,
): Match {
  const match: Match = { pairs: [], missing: [], unsure: [] };
  const taken = new Map<string, number>();
  const pair = (record: HeldRecord, identity: string): boolean => {
    const count = taken.get(identity) ?? 0;
    const line = twins.get(identity)?.[count];
    if (!line) return false;
    taken.set(identity, count + 1);
    match.pairs.push([line, record]);
    return true;
  };
  const unpaired: HeldRecord[] = [];
  for (const [identity, records] of groupBy(stored, ({ said }) => identify(said))) {
    const lines = twins.get(identity) ?? [];
    if (hasGaps && lines[0] && lines.length < records.length) {
      for (const line of lines) line.outcome = 0;
      taken.set(identity, lines.length);
      match.unsure.push(lines[0]);
    }
    for (const record of records) if (!pair(record, identity)) unpaired.push(record);
  }
  for (const record of unpaired) {
    if (record.current && !pair(record, identify(record.current))) match.missing.push(record);
  }
  return match;
}
