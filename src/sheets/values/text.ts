import { UNCALCULATED } from '../cells/errors.js';
import type { Cell, DateCell, ErrorCell } from '../workbook.js';

const NOTHING = /^(?:n\/?a|n\.a\.|n\.?d\.?|nan|null|<na>|\\n|-+|[–—.])$/i;

export function cellText(cell: Cell | undefined): string {
  if (typeof cell === 'string') return cell;
  if (cell === null || cell === undefined) return '';
  // Spreadsheets keep 15 digits of a fraction: what follows is noise that a CSV copy would not have.
  if (typeof cell === 'number') return String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(15)));
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
  if (isError(cell)) return cell.error;
  return cell.time ? `${cell.date} ${cell.time}` : cell.date;
}

/** A blank cell, or one of the ways in which people and programs write "no value". */
export function isNothing(cell: Cell | undefined): boolean {
  return cell === null || cell === undefined || (typeof cell === 'string' && cell.length <= 4 && NOTHING.test(cell));
}

/** The failure that a cell shows. A CSV file has it as plain text. */
export function errorIn(cell: Cell | undefined): string | undefined {
  if (typeof cell !== 'string') return isError(cell) ? cell.error : undefined;
  return cell[0] === '#' && /^#(?:N\/A|[A-Z/0]+[!?]|#+)$/.test(cell) ? cell : undefined;
}

/** A formula that was saved without being worked out. Opening the file and saving it mends them all. */
export function isUncalculated(cell: Cell | undefined): boolean {
  return isError(cell) && cell.error === UNCALCULATED.error;
}

export function isDate(cell: Cell | undefined): cell is DateCell {
  return typeof cell === 'object' && cell !== null && 'date' in cell;
}

function isError(cell: Cell | undefined): cell is ErrorCell {
  return typeof cell === 'object' && cell !== null && 'error' in cell;
}

/** Text as it looks: one kind of space, one at a time, and one way to write each accent. */
export function tidyText(text: string): string {
  if (!/[^ -~]| {2}/.test(text)) return text;
  return text
    .replace(/[\0\u00ad\u200b\u2060\ufeff]/g, '')
    .normalize()
    .replace(/\s+/g, ' ')
    .trim();
}
