import type { Row } from '../../sheets/workbook.js';
import { isNamedAsTotal } from '../layouts/asides.js';
import { type Table, tableAt } from '../layouts/table.js';
import { draftValues, leaveOutGroups, unitAbove } from './amounts.js';
import { type Draft, draftRoles, leaveOut, NAMING, PLACING } from './draft.js';
import { roleAskedBy } from './header-roles.js';
import { distinctTexts, filledCells, isEmpty, isNumber, type Line, lineDown, mostly, plainText } from './line.js';
import { labelOf } from './sample-rows.js';
import { looksLikeTaxon, namesPlankton } from './taxon-words.js';
import { readValueHeader } from './value-header.js';

export interface Transposed {
  table: Table;
  columns: Draft[];
  sampleRows: Draft[];
}

/** Reads a table as taxa down the side and a sample in each column, unless its headers say otherwise. */
export function proposeTransposed(found: Table, isHeaderChosen: boolean): Transposed | undefined {
  const start = found.body.findIndex(isTaxonRow);
  const block = [found.header, ...found.body.slice(0, start)];
  const body = found.body.slice(start);
  const headerOf = (index: number): string => {
    const texts = block.map(({ cells }) => plainText(cells[index])).filter(Boolean);
    const last = texts.at(-1) ?? '';
    return index === 0 && PLACING.includes(roleAskedBy(last)) && start > 0 ? '' : last;
  };
  const columns = draftRoles(
    found.columns.map((column) => lineDown({ ...column, header: headerOf(column.index) }, body)),
  );
  const name = nameColumn(columns);
  const samples = columns.filter((draft, at) => at > name && isSampleColumn(draft));
  if (start < 0 || name < 0 || !areSamples(samples, columns)) return undefined;

  const indexes = found.columns
    .filter((_, at) => samples.some((draft) => draft === columns[at]))
    .map(({ index }) => index);
  const above = rowsJoinedAbove(found, indexes).filter((row) => !isHeaderChosen || labelOf(row, indexes[0] ?? 0));
  const table =
    above[0] && !isHeaderChosen
      ? tableAt([found.above, found.header, found.unitsRow ?? [], found.body].flat(), above[0].number)
      : found;
  for (const draft of samples) draft.role = undefined;
  const corner = block.map((row) => ({ ...row, cells: row.cells.slice(0, indexes[0]) }));
  draftValues(samples, unitAbove([...table.above, ...corner]));
  for (const draft of samples) Object.assign(draft, { stage: undefined, sex: undefined });
  leaveOutGroups(samples, ({ header }) => header);
  const lines = [...above, ...block].map((row) => ({
    header: labelOf(row, indexes[0] ?? 0),
    cells: indexes.map((index) => row.cells[index] ?? null),
  }));
  const headed = columns.map((draft, at) => ({
    ...draft,
    header: plainText(table.header.cells[found.columns[at]?.index ?? -1]),
  }));
  return { table, columns: headed, sampleRows: draftSampleRows(lines) };
}

function isTaxonRow({ cells }: Row): boolean {
  const first = cells.findIndex(
    (cell, at) => at > 0 && isNumber(cell) && cells.slice(0, at).some((left) => left !== null && !isNumber(left)),
  );
  const labels = cells.slice(0, Math.max(0, first)).map(plainText).filter(Boolean);
  return labels.some(namesPlankton) || (labels.length > 0 && labels.every((label) => roleAskedBy(label) === undefined));
}

/** A corner cell may say "Station" above a column of taxa: it is then the label of the header row. */
function nameColumn(columns: readonly Draft[]): number {
  const [first] = columns;
  if (first && !columns.some(({ role }) => NAMING.includes(role))) {
    const texts = distinctTexts(first);
    if (texts.length > 0 && texts.filter(looksLikeTaxon).length >= texts.length / 2) first.role = 'taxon';
  }
  return columns.findIndex(({ role }) => NAMING.includes(role));
}

function isSampleColumn(draft: Draft): boolean {
  // "Station 4" asks for no role, but "Depth 10 m" does, and both name a sample.
  const isNumbered =
    /(?<![a-z^-])\d/i.test(draft.header) && !/[([]/.test(draft.header) && roleAskedBy(draft.header) === 'depth';
  return (
    (draft.role === undefined || isNumbered) && mostly(draft, isNumber) && (draft.header !== '' || !isEmpty(draft))
  );
}

function areSamples(samples: readonly Draft[], columns: readonly Draft[]): boolean {
  const said = samples.filter(({ header }) => !isNamedAsTotal(header)).map(({ header }) => readValueHeader(header));
  const isPlaced = columns.some((draft) => !samples.includes(draft) && PLACING.includes(draft.role));
  const headers = new Set(samples.map(({ header }) => header));
  const amounts = said.filter(({ isAmount, stage, sex, name }) => isAmount || (name === '' && (stage ?? sex)));
  const plain = amounts.filter(({ name }) => !/\d/.test(name));
  if (isPlaced)
    return (
      said.length >= 3 && amounts.length === 0 && !columns.some(({ role }) => role === 'sample' || role === 'station')
    );
  return (
    said.length > 0 &&
    (plain.length <= said.length / 2 || headers.size < samples.length) &&
    (said.length > 1 || plain.length === 0)
  );
}

function rowsJoinedAbove({ above, header }: Table, indexes: readonly number[]): Row[] {
  const joined: Row[] = [];
  for (const row of above.toReversed()) {
    const texts = indexes.map((index) => plainText(row.cells[index])).filter(Boolean);
    const isLabelled = roleAskedBy(labelOf(row, indexes[0] ?? 0)) !== undefined;
    if (row.number < (joined[0] ?? header).number - 2 || texts.length === 0) break;
    if (new Set(texts).size < 2 && !isLabelled) break;
    joined.unshift(row);
  }
  return joined;
}

function draftSampleRows(lines: readonly Line[]): Draft[] {
  // "Taxon" in the corner heads its column, and says nothing about its row.
  const isCorner = ({ header }: Line): boolean =>
    /^(?:taxon|genus|species|higher_taxon|stage|sex|aphia_id|taxon_code|unit)$/.test(roleAskedBy(header) ?? '');
  const drafts = draftRoles(lines.map((line) => (isCorner(line) ? { ...line, header: '' } : line)));
  for (const draft of drafts.filter(({ role }) => role === undefined || NAMING.includes(role))) {
    const isPlaced = drafts.some(({ role }) => role === 'sample' || role === 'station');
    if (isEmpty(draft) || mostly(draft, (cell) => isOnlyAmount(plainText(cell)))) draft.role = 'left_out';
    else if (mostly(draft, (cell) => /^\d+ ?(?:[µμu]m?|microns?)$/i.test(plainText(cell)))) draft.role = 'gear';
    else if (mostly(draft, (cell) => /^[\d.,–-]+ ?m$/.test(plainText(cell)))) draft.role = 'depth';
    else if (isPlaced) draft.role = 'sample_part';
    else draft.role = drafts.length === 1 ? 'sample' : 'station';
    if (draft.role === 'sample_part' && draft.header && filledCells(draft).every(isNumber)) {
      leaveOut(draft, 'It stands among the rows that describe the samples, but its meaning is not known.');
    }
  }
  return drafts.map((draft, at) => ({ ...draft, header: lines[at]?.header ?? '' }));
}

function isOnlyAmount(text: string): boolean {
  const { isAmount, name } = readValueHeader(text);
  return isAmount && name === '';
}
