import type { Message } from '../../../base/message.js';
import { quote } from '../../../base/wording.js';
import { headerKey, headerWords } from '../../../sheets/values/header.js';
import { cellText, isNothing } from '../../../sheets/values/text.js';
import type { Row } from '../../../sheets/workbook.js';
import { type Column, roughNumber } from './table.js';
import { words } from './words.js';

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

export const looksLikeTotal = (label: string): Message => words.looksLikeTotal({ label: quote(label) });

export function withoutTotal(text: string): string {
  return text.replace(TOTAL, '').replace(/ +/g, ' ').trim();
}

/** The word that opens a row of totals or statistics. A station may be called "All Saints Bay". */
export function summaryLabelOf({ cells }: Row): string | undefined {
  const label = cells.find((cell) => cell !== null);
  if (typeof label !== 'string') return undefined;
  if (label !== last.label) last = { label, isSummary: isSummaryLabel(label) };
  return last.isSummary ? label : undefined;
}

// Most rows open as the one before does.
let last = { label: '', isSummary: false };

function isSummaryLabel(label: string): boolean {
  const text = headerWords(label);
  // "SUM-19" is a summer's cruise.
  if (/^sum \d/.test(text)) return false;
  if (/^(?:all|tous|somme) /.test(text)) return / (?:stations|samples|sites)$/.test(text);
  return TOTAL.test(text) || (text.length > 2 && STATISTIC.test(text));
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
export function asideIn({ cells }: Row, values: readonly Column[]): Message | undefined {
  const filled = cells.filter((cell) => !isNothing(cell));
  const label = cellText(filled[0]);
  const different = new Set(filled).size;
  const hasValue = values.some(({ index }) => !isNothing(cells[index]));
  if (filled.length === 0) return words.holdsNothing();
  if (
    isNamedAsTotal(label) &&
    (filled.length <= values.length + 4 || filled.slice(1).every((cell) => roughNumber(cell) !== undefined))
  )
    return looksLikeTotal(label);
  if (different === 1 && roughNumber(filled[0]) !== undefined && values.length === 1) {
    return words.loneNumber();
  }
  const isNote = hasValue ? different === 1 && roughNumber(filled[0]) === undefined : different <= 2;
  return isNote ? words.looksLikeNote({ label: quote(label) }) : undefined;
}
