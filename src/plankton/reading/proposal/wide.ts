import { isNamedAsTotal } from '../table/asides.js';
import { fullHeader, isNumber, mostly, numbersOf } from '../table/table.js';
import { NOT_PLANKTON, namesLabel } from '../vocabulary/headers.js';
import { isWholeSample, looksLikeTaxon } from '../vocabulary/taxa.js';
import { readValueHeader, type ValueHeader } from '../vocabulary/value-header.js';
import { draftValues, leaveOutGroups, leaveOutRestatements } from './amounts.js';
import { type Draft, leaveOut, QUALIFIES } from './draft.js';

/** So many unknown columns of numbers side by side are taken for taxa under the lab's own codes. */
const LONG_RUN = 4;
const UNSURE = 'It is not a name that Ringnet knows, but it stands where taxa do, so it is read as one.';

export const isTaxonColumn = (draft: Draft): boolean =>
  draft.role === undefined && looksLikeTaxon(nameIn(draft)) && !isWholeSample(nameIn(draft));

/** Finds the columns of taxa among those that have no role yet. */
export function proposeWide(drafts: readonly Draft[], title: ValueHeader | undefined): void {
  for (const draft of drafts) if (draft.role === undefined && isMeasurement(draft)) leaveOut(draft, NOT_PLANKTON);
  const runs = runsOfNumbers(drafts);
  const known = runs.filter((run) => run.some((draft) => isTaxonColumn(draft) || isCounted(draft)));
  const likely = runs.filter(
    (run) => known.includes(run) || (run.length >= LONG_RUN && !continuesSurroundings(run, known, drafts)),
  );
  const taxa = (likely.length > 0 ? likely : runs.slice(-1)).flat();
  const sure = taxa.filter(isTaxonColumn);
  draftValues(taxa, title);
  for (const draft of taxa) draft.taxon = nameIn(draft) || draft.stage;
  for (const draft of taxa) if (draft.taxon === draft.stage) draft.stage = undefined;
  for (const draft of taxa) if (!sure.includes(draft)) doubt(draft, sure, taxa);
  const values = taxa.filter(({ role }) => role === 'value');
  leaveOutGroups(values, ({ taxon, stage, sex }) => [taxon, stage, sex].filter(Boolean).join(' '));
  leaveOutRestatements(values);
}

/** After the taxa and then the water's readings, a few unknown columns are more readings. */
function continuesSurroundings(run: readonly Draft[], known: readonly Draft[][], all: readonly Draft[]): boolean {
  const start = all.findIndex((draft) => run.includes(draft));
  const taxaBefore = known.flat().filter((draft) => all.indexOf(draft) < start);
  return all[start - 1]?.reason === NOT_PLANKTON && taxaBefore.length > run.length;
}

function doubt(draft: Draft, sure: readonly Draft[], all: readonly Draft[]): void {
  const { taxon, measure } = draft;
  const isWhole = (other: Draft): boolean => isWholeSample(other.taxon ?? 'plankton');
  if (!taxon || (isWhole(draft) && !all.every(isWhole)))
    leaveOut(draft, 'It is about the whole sample, not one taxon.');
  else if (looksLikeTaxon(taxon) || isCounted(draft)) return;
  else if (
    sure.length > 0 &&
    !sure.some((other) => other.measure === measure) &&
    readValueHeader(fullHeader(draft)).measure
  ) {
    leaveOut(draft, 'It names no known taxon, and is not measured as the taxa are.');
  } else draft.reason = `${UNSURE} ${draft.reason ?? ''}`.trim();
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

const nameIn = ({ header }: Draft): string => readValueHeader(header).name;
