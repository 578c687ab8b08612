import { quoted } from '../../../base/wording.js';
import { headerKey, headerWords } from '../../../sheets/values/header.js';
import { cellText, isNothing } from '../../../sheets/values/text.js';
import type { Row } from '../../../sheets/workbook.js';
import { type Column, roughNumber } from './table.js';

const TOTAL =
  /\b(?:(?:sub|grand|sous)?totals?|totaux|totale?s?|tot|sums?|suma|summe|gesamt\w*|means?|averages?|moyenne|mittelwert)\b|^(?:all|tous|overall|somme)\b/;
const ONLY_TOTAL =
  /^(?:sub|grand|sous|sample)?[ _-]?(?:totals?|totaux|sum)(?:[ _](?:counts?|cells|individuals))? ?:?$/i;
const STATISTIC = /^(?:min(?:imum)?|max(?:imum)?|median|std?(?: ?dev)?v?|standard (?:deviation|error))$/;

export function isNamedAsTotal(name: string): boolean {
  return TOTAL.test(headerWords(name));
}

/** "Subtotal", but not "Total copepods", which may be all that was counted of them. */
export const isOnlyTotal = (name: string): boolean => ONLY_TOTAL.test(name);

export const looksLikeTotal = (label: string): string =>
  `${quoted(label)} looks like a total, so the row was not read.`;

export function withoutTotal(words: string): string {
  return words.replace(TOTAL, '').replace(/ +/g, ' ').trim();
}

/** The word that opens a row of totals or statistics. A station may be called "All Saints Bay". */
export function summaryLabelOf({ cells }: Row): string | undefined {
  const label = cells.find((cell) => cell !== null);
  return typeof label === 'string' && isSummaryLabel(label) ? label : undefined;
}

function isSummaryLabel(label: string): boolean {
  const words = headerWords(label);
  // "SUM-19" is a summer's cruise.
  if (/^sum \d/.test(words)) return false;
  if (/^(?:all|tous|somme) /.test(words)) return / (?:stations|samples|sites)$/.test(words);
  return TOTAL.test(words) || (words.length > 2 && STATISTIC.test(words));
}

/** Tells the header row when it comes again, as where two exports were pasted together. */
export function repeatOf(header: Row, unitsRow?: Row): (row: Row) => boolean {
  const [isHeader, isUnits] = [copyOf(header), unitsRow && copyOf(unitsRow)];
  return (row) => isHeader(row) || isUnits?.(row) === true;
}

function copyOf(header: Row): (row: Row) => boolean {
  const keys = header.cells.map((cell) => headerKey(cellText(cell)));
  const last = keys.length - 1;
  const length = keys[last]?.length ?? 0;
  return ({ cells }) =>
    typeof cells[last] === typeof header.cells[last] &&
    cellText(cells[last]).length >= length &&
    keys.every((key, index) => key === headerKey(cellText(cells[index])));
}

/** Why a row that could not be read is no loss: it is a note, a total or the like, and never was data. */
export function asideIn({ cells }: Row, values: readonly Column[]): string | undefined {
  const filled = cells.filter((cell) => !isNothing(cell));
  const label = cellText(filled[0]);
  const different = new Set(filled).size;
  const hasValue = values.some(({ index }) => !isNothing(cells[index]));
  if (filled.length === 0) return 'The row holds nothing, so it was not read.';
  if (
    isNamedAsTotal(label) &&
    (filled.length <= values.length + 4 || filled.slice(1).every((cell) => roughNumber(cell) !== undefined))
  )
    return looksLikeTotal(label);
  if (different === 1 && roughNumber(filled[0]) !== undefined && values.length === 1) {
    return 'The row holds one number and nothing else, like a total, so it was not read.';
  }
  const isNote = hasValue ? different === 1 && roughNumber(filled[0]) === undefined : different <= 2;
  return isNote ? `${quoted(label)} looks like a note, so the row was not read.` : undefined;
}
