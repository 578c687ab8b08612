import { headerWords } from '../../../sheets/values/header.js';
import { isNothing } from '../../../sheets/values/text.js';
import type { Row } from '../../../sheets/workbook.js';
import { labelOf } from '../mapped/headers.js';
import { filledCells, isEmpty, isNumber, isWords, type Line, mostly, plainText, type Table } from '../table/table.js';
import { isSurroundings, roleAskedBy } from '../vocabulary/headers.js';
import { looksLikeTaxon, namesPlankton } from '../vocabulary/taxa.js';
import { readValueHeader } from '../vocabulary/value-header.js';
import { ABOUT_SAMPLE, type Draft, draftRoles, leaveOut, NAMING, PLACING } from './draft.js';

const BLOCK_ROWS = 40;
/** Such a label heads its column, and says nothing about its row. */
const CORNER =
  /^(?:tax\w+|species|esp[eè]c\w+|genus|group|(?:life )?stage|sex|aphia ?id|code|units?|(?:scientific|species|taxon) name|name)$/;

/** Where the rows that describe the samples of a transposed sheet end. It is -1 if no taxa follow. */
export function firstTaxonRow(body: readonly Row[]): number {
  const rows = body.slice(0, BLOCK_ROWS).map(({ cells }) => {
    const end = cells.findIndex((cell, at) => isNumber(cell) && cells.slice(0, at).some(isWords));
    const labels = cells
      .slice(0, end < 0 ? 2 : end)
      .filter(isWords)
      .map(plainText);
    return { labels, hasNumbers: end >= 0, roles: labels.map(roleAskedBy) };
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
  if (looksLikeTaxon(label) || label.length > 30) return false;
  return ABOUT_SAMPLE.includes(roleAskedBy(label)) || isSurroundings(label);
}

/** The rows straight above a header that describe its samples too, as a title does not. */
export function rowsJoinedAbove({ above, header }: Table, indexes: readonly number[]): Row[] {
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

export function draftSampleRows(lines: readonly Line[]): Draft[] {
  const drafts = draftRoles(
    lines.map((line) => (CORNER.test(headerWords(line.header)) ? { ...line, header: '' } : line)),
  );
  for (const draft of drafts.filter(({ role }) => role === undefined || NAMING.includes(role))) {
    const isPlaced = drafts.some(({ role }) => role === 'sample' || role === 'station');
    const mostlyLike = (pattern: RegExp): boolean => mostly(draft, (cell) => pattern.test(plainText(cell)));
    if (isEmpty(draft) || mostly(draft, (cell) => isOnlyAmount(plainText(cell)))) draft.role = 'left_out';
    else if (mostlyLike(/^\d+ ?(?:[µμu]m?|microns?)$/i)) draft.role = 'gear';
    else if (mostlyLike(/^[\d.,–-]+ ?m$/)) draft.role = 'depth';
    else if (!isPlaced) draft.role = drafts.length === 1 ? 'sample' : 'station';
    else if (draft.header === '' || !filledCells(draft).every(isNumber)) draft.role = 'sample_part';
    else leaveOut(draft, 'It stands among the rows that describe the samples, but its meaning is not known.');
  }
  return drafts.map((draft, at) => ({ ...draft, header: lines[at]?.header ?? '' }));
}

function isOnlyAmount(text: string): boolean {
  const { isAmount, name } = readValueHeader(text);
  return isAmount && name === '';
}
