import type { Row } from '../../../sheets/workbook.js';
import { labelOf } from '../mapped/headers.js';
import { isNamedAsTotal } from '../table/asides.js';
import {
  distinctTexts,
  isEmpty,
  isNumber,
  isWords,
  lineDown,
  mostly,
  plainText,
  type Table,
  tableAt,
} from '../table/table.js';
import { roleAskedBy } from '../vocabulary/headers.js';
import { looksLikeTaxon } from '../vocabulary/taxa.js';
import { readValueHeader } from '../vocabulary/value-header.js';
import { draftValues, leaveOutGroups, unitAbove } from './amounts.js';
import { type Draft, draftRoles, NAMING, PLACING } from './draft.js';
import { describesSamples, draftSampleRows, firstTaxonRow, rowsJoinedAbove } from './sample-block.js';

interface Transposed {
  table: Table;
  columns: Draft[];
  sampleRows: Draft[];
}

/** Reads a table as taxa down the side and a sample in each column, unless its headers say otherwise. */
export function proposeTransposed(found: Table, isHeaderChosen: boolean): Transposed | undefined {
  const start = firstTaxonRow(found.body);
  if (start < 0) return undefined;
  const block = [found.header, ...found.body.slice(0, start)];
  const rest = found.body.slice(start);
  const below = rest.filter(({ cells }) => describesSamples(plainText(cells.find(isWords))));
  const body = rest.filter((row) => !below.includes(row));
  const columns = draftRoles(
    found.columns.map((column) => lineDown({ ...column, header: lowestHeader(block, column.index) }, body)),
  );
  const name = nameColumn(columns);
  const indexOf = (draft: Draft): number => found.columns[columns.indexOf(draft)]?.index ?? -1;
  const samples = columns.filter((draft, at) => at > name && isSampleColumn(draft));
  if (name < 0 || !areSamples(samples, columns)) return undefined;

  const indexes = samples.map(indexOf);
  const [first = 0] = indexes;
  const above = rowsJoinedAbove(found, indexes).filter((row) => !isHeaderChosen || labelOf(row, first));
  const head = [found.above, found.header, found.unitsRow ?? [], found.body].flat();
  const table = above[0] && !isHeaderChosen ? tableAt(head, above[0].number) : found;
  const corner = block.map((row) => ({ ...row, cells: row.cells.slice(0, first) }));
  draftValues(samples, unitAbove([...table.above, ...corner]));
  for (const draft of samples) Object.assign(draft, { stage: undefined, sex: undefined });
  const top = [...above, ...block];
  leaveOutGroups(samples, (draft) =>
    top
      .map(({ cells }) => plainText(cells[indexOf(draft)]))
      .join(' ')
      .trim(),
  );
  const kept = samples.filter(({ role }) => role === 'value').map(indexOf);
  return {
    table,
    columns: columns.map((draft) => ({ ...draft, header: plainText(table.header.cells[indexOf(draft)]) })),
    sampleRows: draftSampleRows(
      [...top, ...below].map((row) => ({
        header: labelOf(row, first),
        cells: kept.map((index) => row.cells[index] ?? null),
      })),
    ),
  };
}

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
