import { parseDate } from '../../../sheets/values/date.js';
import { cellText, errorIn, isNothing, tidyText } from '../../../sheets/values/text.js';
import type { Cell, Row } from '../../../sheets/workbook.js';
import { type Column, roughNumber } from '../table.js';

/** Any more is prose, and would only make the patterns slow. */
export const LONGEST_HEADER = 300;

/** A column of the first rows, or a row across the samples: what a proposal gives a role to. */
export interface Line {
  readonly header: string;
  /** From a row of units. */
  readonly unit?: string;
  readonly cells: readonly Cell[];
}

export function lineDown({ index, header, unit }: Column, rows: readonly Row[]): Line {
  return { header, unit, cells: rows.map(({ cells }) => cells[index] ?? null) };
}

export function fullHeader({ header, unit }: Pick<Line, 'header' | 'unit'>): string {
  return unit ? `${header} (${unit})` : header;
}

export function filledCells({ cells }: Line): Cell[] {
  return cells.filter((cell) => !isNothing(cell) && errorIn(cell) === undefined);
}

/** A line with nothing in it passes every test, since rows further down may yet fill it. */
export function mostly(line: Line, test: (cell: Cell) => boolean): boolean {
  const cells = filledCells(line);
  return cells.filter(test).length >= cells.length / 2;
}

export function isEmpty(line: Line): boolean {
  return filledCells(line).length === 0;
}

export function distinctTexts(line: Line): string[] {
  return [...new Set(filledCells(line).map(plainText))];
}

/** How many different things these lines say, taken together. */
export function combinations(lines: readonly Line[]): number {
  return new Set(rowKeys(lines, lines[0]?.cells.length ?? 0)).size;
}

/** For each row, all that these lines say on it. */
export function rowKeys(lines: readonly Line[], length: number): string[] {
  return Array.from({ length }, (_, at) => lines.map(({ cells }) => plainText(cells[at])).join('\n'));
}

export function numbersOf(line: Line): number[] {
  return line.cells.flatMap((cell) => roughNumber(cell) ?? []);
}

export const plainText = (cell: Cell | undefined): string => (isNothing(cell) ? '' : tidyText(cellText(cell)));
export const isNumber = (cell: Cell | undefined): boolean => roughNumber(cell) !== undefined;
export const isWords = (cell: Cell): boolean => typeof cell === 'string' && !isNumber(cell) && !canBeDate(cell);
export const canBeDate = (cell: Cell): boolean => Boolean(parseDate(cell, 'dmy', 1900) ?? parseDate(cell, 'mdy', 1900));
export const isWrittenAsDate = (cell: Cell): boolean => !isNumber(cell) && canBeDate(cell);
