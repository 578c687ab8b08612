import { quote } from '../../../base/wording.js';
import { isNamedAsTotal } from '../table/asides.js';
import {
  combinations,
  distinctTexts,
  fullHeader,
  isEmpty,
  isNumber,
  mostly,
  numbersOf,
  roughNumber,
} from '../table/table.js';
import { namesLabel, PLACING } from '../vocabulary/headers.js';
import { says, sourceOf } from '../vocabulary/match.js';
import { readValueHeader, type ValueHeader } from '../vocabulary/value-header.js';
import { draftValues, leaveOutRestatements } from './amounts.js';
import { type Draft, doubt, holdsNumbers, leaveOut, recast, withRole } from './draft.js';
import { reclaimPercents } from './splits.js';
import { isClose } from './sums.js';
import { words } from './words.js';

/** Whether a header says that its column holds amounts of whatever the row names. */
export function isAmountColumn(draft: Draft): boolean {
  const { isAmount, stage, sex, name, strange } = readValueHeader(fullHeader(draft));
  const isSaid = isAmount || draft.listedAs === 'value' || (name === '' && Boolean(stage ?? sex ?? strange));
  return draft.role === undefined && mostly(draft, isNumber) && isSaid;
}

/** Takes a list with a row for each individual, as EcoTaxa exports, for what it is. False for any other. */
export function proposeObjects(drafts: readonly Draft[]): boolean {
  const id = drafts.find(
    (draft) =>
      draft.listedAs === 'object' || (says(draft.header, 'object') && combinations([draft]) > draft.cells.length * 0.9),
  );
  if (!id || drafts.some((draft) => isAmountColumn(draft) && doubtAbout(draft) === 0)) return false;
  recast(
    id,
    'object',
    words.objects(),
    id.listedAs || sourceOf(id.header, 'object') === 'EcoTaxa' ? undefined : 'names',
  );
  for (const draft of withRole(drafts, [undefined, 'comment', 'higher_taxon', 'sample_part']))
    leaveOut(draft, words.ofObject());
  return true;
}

/** Finds the columns of values among those that have no role yet. */
export function proposeLong(drafts: readonly Draft[], title: ValueHeader | undefined): void {
  reclaimPercents(drafts);
  leaveOutSampleFigures(drafts);
  const numeric = drafts.filter((draft) => draft.role === undefined && holdsNumbers(draft));
  // "Jar number" has a word for an amount too, but a plain "Number" is the better claim.
  const named = drafts.filter(isAmountColumn).sort((a, b) => doubtAbout(a) - doubtAbout(b));
  const totals = numeric.filter(({ header }) => isNamedAsTotal(header));
  const unlabelled = numeric.filter(({ header }) => !namesLabel(header));
  const unnamed = totals.length > 0 ? totals.slice(0, 1) : unlabelled.slice(-1);
  const values = named.length > 0 ? named.filter((draft, rank) => rank === 0 || doubtAbout(draft) < 2) : unnamed;
  for (const draft of values)
    if (named.length === 0 || doubtAbout(draft) === 2) doubt(draft, 'values', words.guessedValues());
  preferRaised(values, totals, drafts);
  draftValues(values, title);
  const [what, unit] = (['measure', 'unit'] as const).map(
    (role) => distinctTexts(withRole(drafts, [role])[0] ?? { header: '', cells: [] })[0],
  );
  const byRow = readValueHeader(fullHeader({ header: what ?? '', unit }));
  for (const draft of named.length > 0 && (what ?? unit) ? values : []) {
    const own = readValueHeader(fullHeader(draft));
    if (own.unit || (own.measure === 'count' && values.length > 1)) continue;
    Object.assign(draft, { measure: byRow.measure ?? draft.measure, reason: undefined, unsure: undefined });
  }
  const stages = values.filter(({ stage, sex }) => stage ?? sex);
  for (const draft of new Set([...totals, ...values])) {
    const parts = stages.filter(({ measure }) => (draft.measure ?? measure) === measure);
    if (parts.length === 0 || stages.includes(draft)) continue;
    // "Count" beside "Females" is all of the animals, of which only some were sexed.
    if (addsUp(draft, parts)) leaveOut(draft, words.stageTotal());
    else {
      if (draft.role !== 'value') draftValues([draft], title);
      for (const part of parts)
        Object.assign(part, {
          role: 'left_out',
          reason: words.partOf({ total: quote(draft.header) }),
          unsure: ['values'],
          others: [draft.header],
        });
    }
  }
  // With no split fraction to raise it by, the count in a subsample is of less use than the total.
  const isSplit = drafts.some(({ role }) => role === 'split_fraction');
  leaveOutRestatements(isSplit ? values : [...new Set([...totals, ...values])]);
}

/** A total or a settled volume that is repeated on every row of its sample is no amount of that row's taxon. */
function leaveOutSampleFigures(drafts: readonly Draft[]): void {
  const placing = withRole(drafts, [...PLACING, 'day', 'time', 'sample_part']);
  const [samples, rows] = [Math.max(1, combinations(placing)), drafts[0]?.cells.length ?? 0];
  const amounts = drafts.filter((draft) => isAmountColumn(draft) && !isEmpty(draft));
  const isRepeated = (draft: Draft): boolean =>
    rows >= samples + 4 && rows >= samples * 2 && combinations([...placing, draft]) === samples;
  // Two samples that no known column tells apart give a total a few more values, but far fewer than its parts have.
  const variety = (draft: Draft): number => combinations([...placing, draft]) - samples;
  const isTotalOf = (total: Draft, part: Draft): boolean =>
    measureOf(total) === measureOf(part) &&
    variety(part) >= 4 * Math.max(1, variety(total)) &&
    total.cells.every((cell, row) => !isNumber(cell) || at(total, row) >= at(part, row));
  for (const total of drafts.filter((draft) => !draft.role && isNamedAsTotal(draft.header) && holdsNumbers(draft)))
    if (amounts.some((part) => isTotalOf(total, part))) leaveOut(total, words.sameInSample());
  if (amounts.every(isRepeated)) return;
  for (const draft of amounts.filter(isRepeated)) leaveOut(draft, words.sameInSample());
}

const measureOf = (draft: Draft): string => readValueHeader(fullHeader(draft)).measure ?? 'count';

function addsUp(total: Draft, parts: readonly Draft[]): boolean {
  const fits = total.cells.filter((_, row) =>
    isClose(
      at(total, row),
      parts.reduce((sum, part) => sum + at(part, row), 0),
    ),
  );
  return fits.length >= total.cells.length * 0.9;
}

const at = ({ cells }: Draft, row: number): number => roughNumber(cells[row]) ?? 0;

/** Where "Total" is the count times a factor that is no split fraction, the count alone would be far too low. */
function preferRaised(values: Draft[], totals: readonly Draft[], drafts: readonly Draft[]): void {
  const count = values.find(({ header }) => readValueHeader(header).measure === 'count');
  if (!count || drafts.some(({ role }) => role === 'split_fraction')) return;
  for (const total of totals.filter((draft) => !values.includes(draft))) {
    const factor = drafts.find((draft) => draft !== count && draft !== total && isProduct(total, count, draft));
    if (!factor) continue;
    values[values.indexOf(count)] = total;
    leaveOut(count, words.timesFactor({ total: quote(total.header), factor: quote(factor.header) }));
    leaveOut(factor, words.raisedBy({ total: quote(total.header) }));
    return;
  }
}

function isProduct(total: Draft, count: Draft, factor: Draft): boolean {
  const isRaised = numbersOf(factor).some((number) => number > 1);
  return isRaised && total.cells.every((_, row) => isClose(at(total, row), at(count, row) * at(factor, row)));
}

function doubtAbout(draft: Draft): number {
  const { name, unit } = readValueHeader(fullHeader(draft));
  if (isEmpty(draft)) return 1.5;
  if (name === '' || draft.listedAs) return 0;
  if (unit && /sub.?sample|aliquot/i.test(name)) return 1.25;
  return unit || !/\b(?:n(?:um(?:ber)?|o|r)?|#)$/i.test(draft.header.replaceAll('_', ' ')) ? 1 : 2;
}
