import { isNamedAsTotal } from '../layouts/asides.js';
import { draftValues, leaveOutGroups, leaveOutRestatements } from './amounts.js';
import { type Draft, leaveOut } from './draft.js';
import { NOT_PLANKTON } from './header-roles.js';
import { fullHeader, isNumber, mostly, numbersOf } from './line.js';
import { looksLikeTaxon } from './taxon-words.js';
import { readValueHeader, type ValueHeader } from './value-header.js';

/** So many unknown columns of numbers side by side are taken for taxa under the lab's own codes. */
const LONG_RUN = 4;
const UNSURE = 'It is not a name that Ringnet knows, but it stands where taxa do, so it is read as one.';

export const isTaxonColumn = (draft: Draft): boolean => draft.role === undefined && looksLikeTaxon(nameIn(draft));

/** Finds the columns of taxa among those that have no role yet. */
export function proposeWide(drafts: readonly Draft[], title: ValueHeader | undefined): void {
  for (const draft of drafts) if (draft.role === undefined && isMeasurement(draft)) leaveOut(draft, NOT_PLANKTON);
  const runs = runsOfNumbers(drafts);
  const likely = runs.filter(
    (run) => run.length >= LONG_RUN || run.some((draft) => isTaxonColumn(draft) || isCounted(draft)),
  );
  const taxa = (likely.length > 0 ? likely : runs.slice(-1)).flat();
  const unsure = taxa.filter((draft) => !isTaxonColumn(draft));
  draftValues(taxa, title);
  for (const draft of taxa) draft.taxon = nameIn(draft) || (draft.stage ? draft.header : undefined);
  for (const draft of unsure) if (!isCounted(draft)) draft.reason = `${UNSURE} ${draft.reason ?? ''}`.trim();
  const isWhole = ({ taxon }: Draft): boolean => !taxon || /^(?:\w*plan[ck]ton|meso|macro|micro|\s)+$/i.test(taxon);
  for (const draft of taxa) {
    if (isWhole(draft) && !taxa.every(isWhole)) leaveOut(draft, 'It is about the whole sample, not one taxon.');
    else if (!draft.taxon) leaveOut(draft, 'It names no taxon.');
  }
  const values = taxa.filter(({ role }) => role === 'value');
  leaveOutGroups(values, ({ taxon, stage, sex }) => [taxon, stage, sex].filter(Boolean).join(' '));
  leaveOutRestatements(values);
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
  for (const draft of drafts) {
    const isOpen = draft.role === undefined && draft.header !== '';
    if (isTaxonColumn(draft) || (isOpen && mostly(draft, isNumber))) runs.at(-1)?.push(draft);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

function isCounted(draft: Draft): boolean {
  const { measure, name } = readValueHeader(fullHeader(draft));
  return (measure === 'concentration' || measure === 'count') && name !== '';
}

const nameIn = ({ header }: Draft): string => readValueHeader(header).name;
