import { quote } from '../../../base/wording.js';
import { isNamedAsTotal } from '../table/asides.js';
import { volumeRatio } from '../table/fields.js';
import { combinations, fullHeader, isEmpty, numbersOf, roughNumber } from '../table/table.js';
import { isSurroundings, PLACING } from '../vocabulary/headers.js';
import { sourceOf } from '../vocabulary/match.js';
import { isPercentOfSample, splitVolumeIn } from '../vocabulary/splits.js';
import { namesPlankton } from '../vocabulary/taxa.js';
import { readValueHeader } from '../vocabulary/value-header.js';
import { type Draft, doubt, holdsNumbers, leaveOut, recast, withRole } from './draft.js';
import { words } from './words.js';

const isPercent = (draft: Draft): boolean => /%|perc|pct|pourcent/i.test(fullHeader(draft));

const canBeRaised = ({ measure, valueUnit }: Draft): boolean =>
  measure !== 'concentration' && measure !== 'percent' && !valueUnit?.includes('/');

/** Finds the volume of a subsample and the volume that it was drawn from. */
export function pairVolumes(drafts: readonly Draft[]): void {
  const isSpare = (draft: Draft): boolean =>
    draft.role !== 'volume_filtered' || drafts.some(({ role, header }) => role === draft.role && /filt/i.test(header));
  const [part, whole] = (['subsample_volume', 'sample_volume'] as const).map((role) =>
    drafts.find((draft) =>
      draft.listedAs
        ? draft.listedAs === role
        : splitVolumeIn(fullHeader(draft)) === role && holdsNumbers(draft) && isSpare(draft),
    ),
  );
  if (part && whole) {
    recast(part, 'subsample_volume', words.overVolume({ whole: quote(whole.header) }), 'split');
    whole.role = 'sample_volume';
  } else if (part) leaveOut(part, words.loneSubsample());
}

/** In a long sheet, "% of sample" is an amount if it is the only one, or differs from taxon to taxon. */
export function reclaimPercents(drafts: readonly Draft[]): void {
  const hasAmounts = drafts.some((draft) => !draft.role && holdsNumbers(draft));
  for (const draft of drafts.filter((one) => !one.listedAs && isPercentOfSample(fullHeader(one)) && holdsNumbers(one)))
    if (!hasAmounts || !isSameInSample(draft, drafts))
      Object.assign(draft, { role: undefined, reason: undefined, unsure: undefined });
}

function isSameInSample(draft: Draft, all: readonly Draft[]): boolean {
  const placing = withRole(all, [...PLACING, 'day', 'time', 'sample_part']);
  return combinations([...placing, draft]) === Math.max(1, combinations(placing));
}

/** Any percentage beside counts that names no taxon could be the split, so none is a sure measure. */
export function doubtPercents(columns: readonly Draft[]): void {
  if (!withRole(columns, ['value']).some(({ measure }) => measure === 'count')) return;
  const isSplit = withRole(columns, ['split_fraction', 'subsample_volume']).length > 0;
  for (const draft of withRole(columns, ['value', 'left_out'])) {
    const { measure, name } = readValueHeader(fullHeader(draft));
    if (measure !== 'percent' || isEmpty(draft) || draft.listedAs || draft.unsure?.includes('split')) continue;
    if (
      (draft.taxon && draft.role === 'value') ||
      namesPlankton(name) ||
      isNamedAsTotal(name) ||
      isSurroundings(draft.header)
    )
      continue;
    if (!isSplit && isSameInSample(draft, columns) && unitOfSplit(draft)) {
      leaveOut(draft, words.percentOfSample(), 'split');
      draft.others = undefined;
    } else if (draft.role === 'value' && !draft.unsure) doubt(draft, 'measure', words.percentBeside());
  }
}

/** Works out how a split is written, where there are counts for it to raise. `counts` are in step with its cells. */
export function settleSplit(describing: readonly Draft[], values: readonly Draft[], counts: readonly Draft[]): void {
  const [given] = withRole(describing, ['split_fraction']);
  const open = describing.filter(({ role, unsure }) => role === 'left_out' && unsure?.includes('split'));
  const isCounted = values.some(canBeRaised);
  if (!isCounted) for (const draft of [...open, given ?? []].flat()) draft.unsure = undefined;
  const split = isCounted ? (given ?? open.find(unitOfSplit)) : undefined;
  settleVolumes(describing, values, counts, split);
  if (!split) return;
  // Fractions such as `1/8` may stand among percentages.
  const isMixed =
    isPercent(split) && split.cells.some((cell) => !`${cell}`.includes('%') && (roughNumber(cell) ?? 0) > 1);
  const unit = split !== given || isMixed ? unitOfSplit(split) : undefined;
  const shareOf = (number: number): number =>
    unit === '%' ? number / 100 : unit === '1/n' ? 1 / number : unit ? 2 ** -number : number;
  if (areRaised(counts, (at) => shareOf(roughNumber(split.cells[at]) ?? Number.NaN))) {
    leaveOut(split, words.raisedAlready(), 'split');
  } else if (unit) {
    const example = Math.max(...numbersOf(split));
    const isSure = unit === '%' || sourceOf(split.header, 'split_fraction') === 'EcoTaxa';
    recast(
      split,
      'split_fraction',
      words.splitAs({ example, share: Number(shareOf(example).toPrecision(4)) }),
      isSure ? undefined : 'split',
    );
    split.valueUnit = unit;
  }
  if (!split.unsure && isPercentOfSample(fullHeader(split))) doubt(split, 'split', words.percentAsSplit());
}

function unitOfSplit(draft: Draft): string | undefined {
  const numbers = numbersOf(draft);
  const header = fullHeader(draft);
  if (isPercent(draft)) return numbers.every((number) => number > 0 && number <= 100) ? '%' : undefined;
  if (/aliquot|sub.?sample|dilution|\bml\b/i.test(header) && !/factor|facteur/i.test(header)) return undefined;
  const isFactor =
    /factor|facteur|multipl|sub.part/i.test(header) || numbers.every((number) => Number.isInteger(Math.log2(number)));
  if (isFactor && numbers.every((number) => number >= 1)) return '1/n';
  return /split/i.test(header) && numbers.every((number) => Number.isInteger(number) && number >= 0 && number <= 12)
    ? '1/2^n'
    : undefined;
}

function areRaised(counts: readonly Draft[], shareAt: (row: number) => number): boolean {
  const counted = counts.flatMap(({ cells }) =>
    cells.flatMap((cell, at) => {
      const [count, share] = [roughNumber(cell), shareAt(at)];
      return count && share < 1 ? count * share : [];
    }),
  );
  return counted.length >= 6 && counted.every((count) => Math.abs(count - Math.round(count)) < 0.01);
}

/** The two volumes raise counts only where nothing else has done so, or will. */
function settleVolumes(
  describing: readonly Draft[],
  values: readonly Draft[],
  counts: readonly Draft[],
  split: Draft | undefined,
): void {
  const [[part], [whole]] = [withRole(describing, ['subsample_volume']), withRole(describing, ['sample_volume'])];
  if (!part || !whole) return;
  const ratio = volumeRatio(part, whole);
  const shareAt = (at: number): number =>
    (ratio * (roughNumber(part.cells[at]) ?? Number.NaN)) / (roughNumber(whole.cells[at]) ?? Number.NaN);
  const total = values.find(({ header }) => /total/i.test(header));
  if (!values.some(canBeRaised)) leaveOut(part, words.ofCatch());
  else if (split) leaveOut(part, words.usedInstead({ other: quote(split.header) }), 'split');
  else if (total && values.length === 1) leaveOut(part, words.raisedBy({ total: quote(total.header) }), 'split');
  else if (areRaised(counts, shareAt)) leaveOut(part, words.raisedAlready(), 'split');
  part.others = [whole.header];
}
