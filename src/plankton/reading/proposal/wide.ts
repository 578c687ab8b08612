import { isNamedAsTotal } from '../table/asides.js';
import { fullHeader, isEmpty, isNumber, mostly, numbersOf } from '../table/table.js';
import { namesLabel } from '../vocabulary/headers.js';
import { isWholeSample, looksLikeTaxon } from '../vocabulary/taxa.js';
import { isOnlyAmount, readValueHeader, type ValueHeader } from '../vocabulary/value-header.js';
import { draftValues, leaveOutGroups, leaveOutRestatements } from './amounts.js';
import { type Draft, doubt, leaveOut, withRole } from './draft.js';
import { NOT_PLANKTON, QUALIFIES } from './roles.js';
import { words } from './words.js';

/** So many unknown columns of numbers side by side are taken for taxa under the lab's own codes. */
const LONG_RUN = 4;

export const isTaxonColumn = (draft: Draft): boolean =>
  draft.role === undefined &&
  (draft.listedAs === 'value' || (looksLikeTaxon(nameIn(draft)) && !isWholeSample(nameIn(draft))));

/** Finds the columns of taxa among those that have no role yet. */
export function proposeWide(drafts: readonly Draft[], title: ValueHeader | undefined): void {
  for (const draft of drafts) if (draft.role === undefined && isMeasurement(draft)) leaveOut(draft, NOT_PLANKTON);
  reclaimCodes(drafts);
  const runs = runsOfNumbers(drafts);
  const named = runs.filter((run) => run.some(isTaxonColumn));
  // A bare "conc" is said of what is in the water too, so among its readings only a unit makes a column a taxon.
  const isClaimed = (run: readonly Draft[]): boolean =>
    run.some(
      (draft) => isCounted(draft) && (!isBareConcentration(draft) || !continuesSurroundings(run, named, drafts)),
    );
  const known = runs.filter((run) => named.includes(run) || isClaimed(run));
  const likely = runs.filter(
    (run) => known.includes(run) || (run.length >= LONG_RUN && !continuesSurroundings(run, known, drafts)),
  );
  const taxa = (likely.length > 0 ? likely : runs.slice(-1)).flat();
  const sure = taxa.filter(isTaxonColumn);
  for (const block of blocksOf(taxa)) draftValues(withoutReadings(block.drafts, sure), block.title ?? title);
  for (const draft of withRole(taxa, ['value'])) {
    draft.taxon = nameIn(draft) || draft.stage;
    if (draft.taxon === draft.stage) draft.stage = undefined;
  }
  for (const draft of withRole(taxa, ['value'])) if (!sure.includes(draft)) weigh(draft, sure, taxa);
  const values = withRole(taxa, ['value']);
  leaveOutGroups(values, ({ taxon, stage, sex }) => [taxon, stage, sex].filter(Boolean).join(' '), true);
  leaveOutRestatements(values);
}

const isWhole = (draft: Draft): boolean => numbersOf(draft).every((number) => Number.isInteger(number));

/** Among a lab's codes for its taxa, `DIN` and `PAR` are Dinophysis and Paralia, not nitrogen and light. */
function reclaimCodes(drafts: readonly Draft[]): void {
  const isLookAlike = (draft: Draft): boolean =>
    draft.reason === NOT_PLANKTON && /^\p{L}{2,6}$/u.test(draft.header) && isWhole(draft);
  const rest = drafts.filter((draft) => !isLookAlike(draft));
  for (const draft of drafts.filter(isLookAlike)) {
    const next = rest.findIndex((other) => drafts.indexOf(other) > drafts.indexOf(draft));
    const around = next < 1 ? [] : rest.slice(next - 1, next + 1);
    const isCode = (other: Draft): boolean =>
      !other.role && other.header.length === draft.header.length && mostly(other, isNumber) && isWhole(other);
    if (around.length > 0 && around.every(isCode)) Object.assign(draft, { role: undefined, reason: undefined });
  }
}

/** Beside known taxa that are all counted in whole numbers, an unknown column of decimals is something else. */
function withoutReadings(drafts: readonly Draft[], sure: readonly Draft[]): Draft[] {
  const isBare = (draft: Draft): boolean => (readValueHeader(fullHeader(draft)).measure ?? 'count') === 'count';
  const counted = drafts.filter((draft) => sure.includes(draft) && isBare(draft));
  const isOdd = (draft: Draft): boolean => !sure.includes(draft) && isBare(draft) && !isWhole(draft);
  const odd = counted.length >= 2 && counted.every(isWhole) ? drafts.filter(isOdd) : [];
  for (const draft of odd) leaveOut(draft, words.unlikeTaxa(), 'taxon');
  return drafts.filter((draft) => !odd.includes(draft));
}

/** The same taxa may come twice, as counts and then as concentrations, with an empty column to head the second lot. */
function blocksOf(taxa: readonly Draft[]): { title?: ValueHeader; drafts: Draft[] }[] {
  const blocks: { title?: ValueHeader; drafts: Draft[] }[] = [{ drafts: [] }];
  for (const [at, draft] of taxa.entries()) {
    const { drafts = [] } = blocks.at(-1) ?? {};
    const startsAgain =
      drafts.length > 1 && drafts.slice(0, 2).every(({ header }, step) => header === taxa[at + step]?.header);
    if (isEmpty(draft) && isOnlyAmount(draft.header)) {
      draft.role = 'left_out';
      blocks.push({ title: readValueHeader(draft.header), drafts: [] });
    } else if (startsAgain) blocks.push({ drafts: [draft] });
    else drafts.push(draft);
  }
  return blocks;
}

/** After the taxa and then the water's readings, a few unknown columns are more readings. */
function continuesSurroundings(run: readonly Draft[], known: readonly Draft[][], all: readonly Draft[]): boolean {
  const start = all.findIndex((draft) => run.includes(draft));
  const taxaBefore = known.flat().filter((draft) => all.indexOf(draft) < start);
  return all[start - 1]?.reason === NOT_PLANKTON && taxaBefore.length > run.length;
}

function weigh(draft: Draft, sure: readonly Draft[], all: readonly Draft[]): void {
  const { taxon, measure } = draft;
  const isOfAll = (other: Draft): boolean => isWholeSample(other.taxon ?? 'plankton');
  if (!taxon || (isOfAll(draft) && !all.every(isOfAll))) leaveOut(draft, words.wholeSample());
  else if (looksLikeTaxon(taxon) || isCounted(draft)) return;
  else if (
    sure.length > 0 &&
    !sure.some((other) => other.measure === measure) &&
    readValueHeader(fullHeader(draft)).measure
  ) {
    leaveOut(draft, words.unlikeTaxa(), 'taxon');
  } else doubt(draft, 'taxon', words.guessedTaxon());
}

/** A unit that does not count anything, or numbers below zero, under a header that names no taxon. */
function isMeasurement(draft: Draft): boolean {
  if (isTaxonColumn(draft) || isCounted(draft) || isNamedAsTotal(draft.header) || !mostly(draft, isNumber))
    return false;
  const hasUnit = /[([].+[)\]]/.test(fullHeader(draft)) && !readValueHeader(draft.header).measure;
  return hasUnit || numbersOf(draft).some((number) => number < 0 && number > -99);
}

function runsOfNumbers(drafts: readonly Draft[]): Draft[][] {
  const runs: Draft[][] = [[]];
  for (const draft of drafts.filter(({ reason }) => reason !== QUALIFIES)) {
    const isOpen = draft.role === undefined && draft.header !== '' && !namesLabel(draft.header);
    if (isTaxonColumn(draft) || (isOpen && mostly(draft, isNumber))) runs.at(-1)?.push(draft);
    else runs.push([]);
    // What follows a total is more often worked out from the taxa than one of them.
    if (/^totals?$/i.test(nameIn(draft)) && runs.at(-1)?.some(isTaxonColumn)) runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

function isCounted(draft: Draft): boolean {
  const { measure, name } = readValueHeader(fullHeader(draft));
  return (measure === 'concentration' || measure === 'count') && name !== '';
}

function isBareConcentration(draft: Draft): boolean {
  const { measure, unit } = readValueHeader(fullHeader(draft));
  return measure === 'concentration' && !unit;
}

const nameIn = ({ header }: Draft): string => readValueHeader(header).name;
