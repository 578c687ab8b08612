import { parseDate } from '../../../sheets/values/date.js';
import { columnLetters } from '../../../sheets/values/header.js';
import { parseNumber, percentFigure } from '../../../sheets/values/number.js';
import { cellText, errorIn, isDate, isNothing, tidyText } from '../../../sheets/values/text.js';
import { isUnit } from '../../../sheets/values/unit.js';
import type { Cell, Row, Sheet } from '../../../sheets/workbook.js';
import { namesPlankton } from '../vocabulary/taxa.js';

const HEAD_ROWS = 1000;
const HEAD_CELLS = 200_000;

export interface Column {
  readonly index: number;
  readonly header: string;
  /** What a row of units says under the header. */
  readonly unit?: string;
  /** For what is said once, above the data: every row reads this cell. */
  readonly pinned?: { readonly row: number; readonly cell: Cell; readonly shown?: string };
}

/** The first rows of a sheet, split at a header row. */
export interface Table {
  readonly above: readonly Row[];
  readonly header: Row;
  readonly unitsRow: Row | undefined;
  readonly body: readonly Row[];
  /** Those with a header, or with something in `body`. */
  readonly columns: readonly Column[];
}

/** Enough of a sheet to tell how to read it. */
export async function readHead(sheet: Sheet, headerRow = 1): Promise<Row[]> {
  const head: Row[] = [];
  let cells = 0;
  for await (const batch of sheet.rows()) {
    for (const row of batch) {
      // The rows just above a header may be part of it.
      if (row.number < headerRow - 10) continue;
      cells += row.cells.length;
      if (head.push(row) >= HEAD_ROWS || cells >= HEAD_CELLS) return head;
    }
  }
  return head;
}

export function tableAt(head: readonly Row[], headerRow: number): Table {
  const below = head.filter(({ number }) => number > headerRow);
  const header = overRowNames(
    head.find(({ number }) => number === headerRow) ?? { number: headerRow, cells: [] },
    below,
  );
  const unitsRow = below[0] && isUnitsRow(below[0]) ? below[0] : undefined;
  const body = unitsRow ? below.slice(1) : below;
  const columns = Array.from({ length: widthOf([header, ...body]) }, (_, index) => ({
    index,
    header: tidyText(cellText(header.cells[index])),
    unit: isNothing(unitsRow?.cells[index]) ? undefined : cellText(unitsRow?.cells[index]),
  })).filter((column) => column.header !== '' || body.some(({ cells }) => !isNothing(cells[column.index])));
  return { above: head.filter(({ number }) => number < headerRow), header, unitsRow, body, columns };
}

/** R writes no header above its row names, which puts every other header one column too far left. */
function overRowNames(header: Row, below: readonly Row[]): Row {
  const isShort = below.length > 1 && below.every(({ cells }) => cells.length === header.cells.length + 1);
  const isNamed = (): boolean => new Set(below.map(({ cells }) => cells[0])).size === below.length;
  // Over row names, the first header stands above text while the last column has numbers and no header.
  const isCounting = (): boolean =>
    below.every(({ cells }, at) => cells[0] === String(at + 1)) &&
    !/^(?:id|no?|row|rec\w*|#|sample\w*|st\w*)\W*$/i.test(plainText(header.cells[0]));
  const isMisfit = (): boolean =>
    header.cells.every(isWords) &&
    namesPlankton(plainText(header.cells[0])) &&
    below.every(({ cells }) => isWords(cells[0] ?? null));
  return isShort && header.cells[0] !== null && isNamed() && (isCounting() || isMisfit())
    ? { ...header, cells: [null, ...header.cells] }
    : header;
}

function isUnitsRow({ cells }: Row): boolean {
  const texts = cells.filter((cell) => !isNothing(cell));
  return texts.every((cell) => !isDate(cell) && roughNumber(cell) === undefined) && texts.map(cellText).some(isUnit);
}

/** A cell's number with either decimal mark: good for telling what a column holds, never for a record. */
export function roughNumber(cell: Cell | undefined): number | undefined {
  if (typeof cell === 'number') return cell;
  if (typeof cell !== 'string') return undefined;
  const figure = percentFigure(cell) ?? cell;
  return parseNumber(figure, '.') ?? parseNumber(figure, ',');
}

export function widthOf(rows: readonly Row[]): number {
  return Math.max(0, ...rows.map(({ cells }) => cells.length));
}

/** How a message names a column. */
export function columnName({ index, header }: Column): string {
  return header || `column ${columnLetters(index)}`;
}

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
  return { header, unit, cells: rows.map((row) => shownCell(row, index)) };
}

export const shownCell = ({ cells, shown }: Row, index: number): Cell => shown?.[index] ?? cells[index] ?? null;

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
