import { columnLetters } from './cells/reference.js';
import { cellTooLong, checkColumnCount, checkRowNumber, type SheetLimits } from './limits.js';
import { type Merge, MergeFiller } from './merges.js';
import { damaged } from './refusals.js';
import type { Cell, Row } from './workbook.js';

/** A row as a reader finds it: maybe blank, and not yet checked against the limits. */
export interface RawRow {
  readonly number: number;
  readonly cells: Cell[];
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
  const long = cells.findIndex((cell) => typeof cell === 'string' && cell.length > limits.cellLength);
  if (long >= 0) throw cellTooLong(limits, `Cell ${columnLetters(long)}${number}`);
}

/** Checks the column first, so that an absurd one costs no memory. */
export function placeCell(row: RawRow, column: number, cell: Cell, limits: SheetLimits): void {
  if (cell === null) return;
  checkColumnCount(column + 1, row.number, limits);
  const { cells } = row;
  while (cells.length < column) cells.push(null);
  if (column < cells.length && cells[column] !== null) {
    throw damaged(`it holds two values for cell ${columnLetters(column)}${row.number}`);
  }
  cells[column] = cell;
}

export function* inBatches(rows: Iterable<RawRow>): Generator<RawRow[]> {
  let batch: RawRow[] = [];
  for (const row of rows) {
    if (batch.push(row) < BATCH_ROWS) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}
