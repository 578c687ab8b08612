import { quoted } from '../../../base/wording.js';
import { isNamedAsTotal } from '../table/asides.js';
import { fullHeader, isEmpty, isNumber, mostly, numbersOf, roughNumber } from '../table/table.js';
import { readValueHeader, type ValueHeader } from '../vocabulary/value-header.js';
import { draftValues, leaveOutRestatements } from './amounts.js';
import { type Draft, leaveOut } from './draft.js';
import { isClose } from './sums.js';

/** Whether a header says that its column holds amounts of whatever the row names. */
export function isAmountColumn(draft: Draft): boolean {
  const { isAmount, stage, sex, name } = readValueHeader(fullHeader(draft));
  return draft.role === undefined && mostly(draft, isNumber) && (isAmount || (name === '' && Boolean(stage ?? sex)));
}

/** Finds the columns of values among those that have no role yet. */
export function proposeLong(drafts: readonly Draft[], title: ValueHeader | undefined): void {
  const numeric = drafts.filter((draft) => draft.role === undefined && !isEmpty(draft) && mostly(draft, isNumber));
  // "Jar number" has a word for an amount too, but a plain "Number" is the better claim.
  const named = drafts.filter(isAmountColumn).sort((a, b) => doubtAbout(a) - doubtAbout(b));
  const totals = numeric.filter(({ header }) => isNamedAsTotal(header));
  const unnamed = totals.length > 0 ? totals.slice(0, 1) : numeric.length <= 2 ? numeric.slice(-1) : [];
  const values = named.length > 0 ? named.filter((draft, at) => at === 0 || doubtAbout(draft) < 2) : unnamed;
  if (named.length === 0)
    for (const draft of values)
      draft.reason = 'No header names the values, so these numbers are taken for them. Check their measure.';
  preferRaised(values, totals, drafts);
  draftValues(values, title);
  const isSaidByRow = drafts.some(({ role }) => role === 'measure' || role === 'unit');
  for (const draft of values) if (isSaidByRow && named.length > 0) draft.reason = undefined;
  const stages = values.filter(({ stage, sex }) => stage ?? sex);
  for (const draft of new Set([...totals, ...values])) {
    const hasParts = stages.some(({ measure }) => (draft.measure ?? measure) === measure);
    if (hasParts && !stages.includes(draft)) leaveOut(draft, 'It looks like the total of the stages.');
  }
  // With no split fraction to raise it by, the count in a subsample is of less use than the total.
  const isSplit = drafts.some(({ role }) => role === 'split_fraction');
  leaveOutRestatements(isSplit ? values : [...new Set([...totals, ...values])]);
}

/** Where "Total" is the count times a factor that is no split fraction, the count alone would be far too low. */
function preferRaised(values: Draft[], totals: readonly Draft[], drafts: readonly Draft[]): void {
  const count = values.find(({ header }) => readValueHeader(header).measure === 'count');
  if (!count || drafts.some(({ role }) => role === 'split_fraction')) return;
  for (const total of totals.filter((draft) => !values.includes(draft))) {
    const factor = drafts.find((draft) => draft !== count && draft !== total && isProduct(total, count, draft));
    if (!factor) continue;
    values[values.indexOf(count)] = total;
    leaveOut(count, `${quoted(total.header)} is this times ${quoted(factor.header)}, and is read instead.`);
    leaveOut(factor, `${quoted(total.header)} has been raised by it already.`);
    return;
  }
}

function isProduct(total: Draft, count: Draft, factor: Draft): boolean {
  const at = ({ cells }: Draft, row: number): number => roughNumber(cells[row]) ?? 0;
  const isRaised = numbersOf(factor).some((number) => number > 1);
  return isRaised && total.cells.every((_, row) => isClose(at(total, row), at(count, row) * at(factor, row)));
}

function doubtAbout(draft: Draft): number {
  const { name, unit } = readValueHeader(fullHeader(draft));
  if (isEmpty(draft)) return 1.5;
  if (name === '') return 0;
  if (unit && /sub.?sample|aliquot/i.test(name)) return 1.25;
  return unit || !/\b(?:n(?:um(?:ber)?|o|r)?|#)$/i.test(draft.header.replaceAll('_', ' ')) ? 1 : 2;
}
