import { headerWords } from '../../../sheets/values/header.js';
import { isNothing } from '../../../sheets/values/text.js';
import type { Row } from '../../../sheets/workbook.js';
import { isNamedAsTotal } from '../table/asides.js';
import {
  distinctTexts,
  filledCells,
  isEmpty,
  isNumber,
  isWords,
  type Line,
  lineDown,
  mostly,
  plainText,
  shownCell,
  type Table,
  tableAt,
} from '../table/table.js';
import { ABOUT_SAMPLE, isSurroundings, NAMING, PLACING, roleAskedBy } from '../vocabulary/headers.js';
import { LONGEST_LABEL, labelOf, unitAbove } from '../vocabulary/headings.js';
import type { LabTerms } from '../vocabulary/lab-terms.js';
import { splitVolumeIn } from '../vocabulary/splits.js';
import { looksLikeTaxon, namesPlankton } from '../vocabulary/taxa.js';
import { isOnlyAmount, readValueHeader } from '../vocabulary/value-header.js';
import { draftValues, leaveOutGroups } from './amounts.js';
import { type Draft, leaveOut } from './draft.js';
import { draftRoles } from './roles.js';
import { words } from './words.js';

const BLOCK_ROWS = 40;
/** Such a label heads its column, and says nothing about its row. */
const CORNER =
  /^(?:tax\w+|species|esp[eè]c\w+|genus|group|(?:life )?stage|sex|aphia ?id|code|units?|(?:scientific|species|taxon) name|name)$/;

interface Transposed {
  table: Table;
  columns: Draft[];
  sampleRows: Draft[];
}

/** Reads a table as taxa down the side and a sample in each column, unless its headers say otherwise. */
export function proposeTransposed(found: Table, isHeaderChosen: boolean, terms: LabTerms): Transposed | undefined {
  const start = firstTaxonRow(found.body);
  if (start < 0) return undefined;
  const block = [found.header, ...found.body.slice(0, start)];
  const rest = found.body.slice(start);
  const below = rest.filter(({ cells }) => describesSamples(plainText(cells.find(isWords))));
  const body = rest.filter((row) => !below.includes(row) && !isGrandTotal(row));
  const columns = draftRoles(
    found.columns.map((column) => lineDown({ ...column, header: lowestHeader(block, column.index) }, body)),
    terms,
  );
  const name = nameColumn(columns);
  const indexOf = (draft: Draft): number => found.columns[columns.indexOf(draft)]?.index ?? -1;
  const toRight = columns.filter((draft, at) => at > name && isSampleColumn(draft));
  // Names may stand last, but one column of numbers before them is a long sheet's.
  const toLeft = columns.filter((draft, at) => at < name && isSampleColumn(draft) && draft.header !== '');
  const samples = toRight.length === 0 && toLeft.length > 1 ? toLeft : toRight;
  if (name < 0 || !areSamples(samples, columns)) return undefined;

  const indexes = samples.map(indexOf);
  const [first = 0] = indexes;
  const above = rowsJoinedAbove(found, indexes).filter((row) => !isHeaderChosen || labelOf(row, first));
  const head = [found.above, found.header, found.unitsRow ?? [], found.body].flat();
  const table = above[0] && !isHeaderChosen ? tableAt(head, above[0].number) : found;
  const corner = block.map((row) => ({ ...row, cells: row.cells.slice(0, first) }));
  draftValues(samples, unitAbove([...table.above, ...corner]), true);
  for (const draft of samples) Object.assign(draft, { stage: undefined, sex: undefined });
  const top = [...above, ...block];
  leaveOutGroups(
    samples,
    (draft) =>
      top
        .map(({ cells }) => plainText(cells[indexOf(draft)]))
        .join(' ')
        .trim(),
    false,
  );
  // A last column of "%" or "Density" among named samples is worked out from them.
  const worked = samples.filter(({ header, role }) => role === 'value' && isOnlyAmount(header));
  if (worked.length <= samples.length / 3) for (const draft of worked) leaveOut(draft, words.notASample());
  const kept = samples.filter(({ role }) => role === 'value').map(indexOf);
  return {
    table,
    columns: columns.map((draft) => ({ ...draft, header: plainText(table.header.cells[indexOf(draft)]) })),
    sampleRows: draftSampleRows(
      [...top, ...below].map((row) => ({
        header: labelOf(row, first),
        cells: kept.map((index) => shownCell(row, index)),
      })),
      terms,
    ),
  };
}

const isGrandTotal = ({ cells }: Row): boolean =>
  cells.filter((cell) => cell !== null).length === 1 && cells.some(isNumber);

/** Above the taxa, "Station" or "Date" is the label of its row, and not the header of their column. */
function lowestHeader(block: readonly Row[], index: number): string {
  const header = block.map(({ cells }) => plainText(cells[index])).findLast(Boolean) ?? '';
  const role = roleAskedBy(header);
  return index === 0 && block.length > 1 && role && !NAMING.includes(role) && role !== 'higher_taxon' ? '' : header;
}

function nameColumn(columns: readonly Draft[]): number {
  const [first] = columns;
  if (first && !columns.some(({ role }) => NAMING.includes(role))) {
    const texts = distinctTexts(first);
    if (texts.length > 0 && texts.filter(looksLikeTaxon).length >= texts.length / 2) first.role = 'taxon';
  }
  return columns.findIndex(({ role }) => NAMING.includes(role));
}

function isSampleColumn(draft: Draft): boolean {
  // "Depth" heads a column of depths, but "Depth 10 m" and "Station 4" name a sample.
  const isNumbered = /(?<![a-z^-])\d/i.test(draft.header) && !/[([]/.test(draft.header) && PLACING.includes(draft.role);
  return (
    (draft.role === undefined || isNumbered) &&
    !/^(?:code|id|no\.?|rank)$/i.test(draft.header) &&
    mostly(draft, isNumber) &&
    (draft.header !== '' || !isEmpty(draft))
  );
}

/** In a long sheet, the columns of numbers are headed by a measure or a stage. */
function areSamples(samples: readonly Draft[], columns: readonly Draft[]): boolean {
  const headers = samples.map(({ header }) => header).filter((header) => !isNamedAsTotal(header));
  const measures = headers
    .map(readValueHeader)
    .filter(({ isAmount, stage, sex, name }) => (isAmount || (name === '' && (stage ?? sex))) && !/\d/.test(name));
  const placing = columns.filter((draft) => !samples.includes(draft) && PLACING.includes(draft.role));
  if (placing.length === 0) {
    // Stations may be called C1 or N2, as stages are.
    const amounts = measures.length === headers.length ? measures : measures.filter(({ isAmount }) => isAmount);
    return amounts.length < headers.length / 2 || new Set(headers).size < headers.length;
  }
  const hasStations = placing.some(({ role }) => role === 'sample' || role === 'station');
  return headers.length >= 3 && measures.length === 0 && (!hasStations || headers.every((header) => /\d/.test(header)));
}

/** Where the rows that describe the samples of a transposed sheet end. It is -1 if no taxa follow. */
function firstTaxonRow(body: readonly Row[]): number {
  const rows = body.slice(0, BLOCK_ROWS).map(({ cells }) => {
    const end = cells.findIndex((cell, at) => isNumber(cell) && cells.slice(0, at).some(isWords));
    const isLabelLast = end < 0 && isNumber(cells[0]);
    const labels = (isLabelLast ? cells : cells.slice(0, end < 0 ? 2 : end)).filter(isWords).map(plainText);
    return { labels, hasNumbers: end >= 0 || (isLabelLast && labels.length > 0), roles: labels.map(roleAskedBy) };
  });
  const known = rows.findIndex(({ labels }) =>
    labels.some((label) => namesPlankton(label) && !/plankton/i.test(label)),
  );
  const lastPlacing = rows
    .slice(0, Math.max(0, known))
    .findLastIndex(({ roles }) => roles.some((role) => PLACING.includes(role)));
  return rows.findIndex(({ labels, hasNumbers, roles }, at) => {
    const isLabelled =
      roles.some((role) => role && !NAMING.includes(role)) || labels.some((label) => CORNER.test(headerWords(label)));
    return at === known || (at > lastPlacing && hasNumbers && !isLabelled);
  });
}

/** Whether a label among the taxa, such as "Volume filtered" or "Salinity", is none itself. */
export function describesSamples(label: string): boolean {
  if (looksLikeTaxon(label) || label.length > LONGEST_LABEL) return false;
  return ABOUT_SAMPLE.includes(roleAskedBy(label)) || isSurroundings(label) || splitVolumeIn(label) !== undefined;
}

/** The rows straight above a header that describe its samples too, as a title does not. */
function rowsJoinedAbove({ above, header }: Table, indexes: readonly number[]): Row[] {
  const joined: Row[] = [];
  for (const row of above.filter(({ cells }) => !cells.every(isNothing)).toReversed()) {
    const texts = indexes.map((index) => plainText(row.cells[index])).filter(Boolean);
    const label = labelOf(row, indexes[0] ?? 0);
    const isLabelled = roleAskedBy(label) !== undefined && !texts.includes(label);
    if (row.number < (joined[0] ?? header).number - 2 || new Set(texts).size < (isLabelled ? 1 : 2)) break;
    joined.unshift(row);
  }
  return joined;
}

function draftSampleRows(lines: readonly Line[], terms: LabTerms): Draft[] {
  const drafts = draftRoles(
    lines.map((line) => (CORNER.test(headerWords(line.header)) ? { ...line, header: '' } : line)),
    terms,
  );
  for (const draft of drafts.filter(({ role }) => role === undefined || NAMING.includes(role))) {
    const isPlaced = drafts.some(({ role }) => role === 'sample' || role === 'station');
    const mostlyLike = (pattern: RegExp): boolean => mostly(draft, (cell) => pattern.test(plainText(cell)));
    if (isEmpty(draft) || mostly(draft, (cell) => isOnlyAmount(plainText(cell)))) draft.role = 'left_out';
    else if (mostlyLike(/^\d+ ?(?:[µμu]m?|microns?)$/i)) draft.role = 'gear';
    else if (mostlyLike(/^[\d.,–-]+ ?m$/)) draft.role = 'depth';
    else if (!isPlaced) draft.role = drafts.length === 1 ? 'sample' : 'station';
    else if (draft.header === '' || !filledCells(draft).every(isNumber)) draft.role = 'sample_part';
    else leaveOut(draft, words.unknownRow(), 'sample');
  }
  return drafts.map((draft, at) => ({ ...draft, header: lines[at]?.header ?? '' }));
}
