import { columnLetters } from './cells/reference.js';
import { cellTooLong, checkColumnCount, checkRowNumber, type SheetLimits } from './limits.js';
import { type Merge, MergeFiller } from './merges.js';
import { damaged } from './refusals.js';
import { damage, pastLimit } from './words.js';
import type { Cell, Row } from './workbook.js';

/** A row as a reader finds it: maybe blank, and not yet checked against the limits. */
export interface RawRow {
  number: number;
  readonly cells: Cell[];
  shown?: Record<number, string>;
  hidden?: true;
}

export const BATCH_ROWS = 500;
/** A few bytes of a file can make a row thousands of cells wide. */
export const BATCH_CELLS = 20_000;

/** The last step of every reader, which makes its rows what `Sheet.rows` promises. */
export async function* finishedRows(
  batches: AsyncIterable<RawRow[]> | Iterable<RawRow[]>,
  limits: SheetLimits,
  merges: readonly Merge[] = [],
): AsyncGenerator<readonly Row[]> {
  const filler = new MergeFiller(merges, limits.columns);
  for await (const batch of batches) {
    let rows: Row[] = [];
    let cellCount = 0;
    for (const row of batch) {
      while (row.cells.at(-1) === null) row.cells.pop();
      if (row.cells.length === 0) continue;
      checkRow(row, limits);
      const filled = filler.filled(row);
      rows.push(filled);
      cellCount += filled.cells.length;
      if (cellCount < BATCH_CELLS) continue;
      yield rows;
      [rows, cellCount] = [[], 0];
    }
    if (rows.length > 0) yield rows;
  }
}

function checkRow({ number, cells }: RawRow, limits: SheetLimits): void {
  checkRowNumber(number, limits);
  checkColumnCount(cells.length, number, limits);
  for (const cell of cells) {
    if (typeof cell !== 'string' || cell.length <= limits.cellLength) continue;
    throw cellTooLong(limits, pastLimit.cellAt({ cell: `${columnLetters(cells.indexOf(cell))}${number}` }));
  }
}

/** Checks the column first, so that an absurd one costs no memory. */
export function placeCell(row: RawRow, column: number, cell: Cell, limits: SheetLimits): void {
  if (cell === null) return;
  checkColumnCount(column + 1, row.number, limits);
  const { cells } = row;
  while (cells.length < column) cells.push(null);
  if (column < cells.length && cells[column] !== null) {
    throw damaged(damage.twoValues({ cell: `${columnLetters(column)}${row.number}` }));
  }
  cells[column] = cell;
}

export function showAs(row: RawRow, column: number, shown: string | undefined): void {
  if (shown === undefined) return;
  row.shown ??= {};
  row.shown[column] = shown;
}

/** The columns of a range, edges included, as far as they are within the limit. */
export function* columnsBetween(first: number, last: number, { columns }: SheetLimits): Generator<number> {
  for (let column = Math.max(first, 0); column <= last && column < columns; column++) yield column;
}

export async function hiddenRowsOf(batches: AsyncIterable<readonly Row[]>): Promise<number[]> {
  const numbers: number[] = [];
  for await (const rows of batches) for (const { number, hidden } of rows) if (hidden) numbers.push(number);
  return numbers;
}

export function* inBatches(rows: Iterable<RawRow>): Generator<RawRow[]> {
  let batch: RawRow[] = [];
  let cellCount = 0;
  for (const row of rows) {
    cellCount += row.cells.length;
    if (batch.push(row) < BATCH_ROWS && cellCount < BATCH_CELLS) continue;
    yield batch;
    [batch, cellCount] = [[], 0];
  }
  yield batch;
}
