import { checkHeldSize, checkRowNumber, type SheetLimits } from './limits.js';
import type { Merge } from './merges.js';
import { columnsBetween, finishedRows, hiddenRowsOf, inBatches, type RawRow } from './rows.js';
import type { Sheet } from './workbook.js';

/** A sheet of a file that is read whole. */
export interface HeldSheet {
  readonly name: string;
  hidden: boolean;
  readonly merges: readonly Merge[];
  readonly hiddenColumns: Iterable<number>;
  rows(): Iterable<RawRow>;
}

export function sheetsOf(held: readonly HeldSheet[], limits: SheetLimits): Sheet[] {
  return held.map((sheet, index) => {
    const rows: Sheet['rows'] = () => finishedRows(inBatches(sheet.rows()), limits, sheet.merges);
    const hiddenParts = async () => ({ rows: await hiddenRowsOf(rows()), columns: [...sheet.hiddenColumns] });
    return { number: index + 1, name: sheet.name, hidden: sheet.hidden, rows, hiddenParts };
  });
}

const BYTES_PER_CELL = 12;
const BYTES_PER_OBJECT = 96;

/** Gathers sheets from markup, where a few bytes can ask for any amount of memory. All goes to the latest sheet. */
export class HeldBook {
  readonly sheets: HeldSheet[] = [];
  #rows: RawRow[] = [];
  #merges: Merge[] = [];
  #hiddenColumns = new Set<number>();
  #bytes = 0;

  constructor(readonly limits: SheetLimits) {}

  addSheet(name = `Sheet${this.sheets.length + 1}`, hidden = false): void {
    this.hold(name.length + 8 * BYTES_PER_OBJECT);
    const rows: RawRow[] = [];
    [this.#rows, this.#merges, this.#hiddenColumns] = [rows, [], new Set()];
    this.sheets.push({ name, hidden, merges: this.#merges, hiddenColumns: this.#hiddenColumns, rows: () => rows });
  }

  addRow(row: RawRow, repeats = 1): void {
    if (row.cells.length === 0) return;
    checkRowNumber(row.number + repeats - 1, this.limits);
    this.hold(repeats * (BYTES_PER_OBJECT + row.cells.length * BYTES_PER_CELL));
    for (const cell of new Set(row.cells)) this.hold(typeof cell === 'string' ? cell.length : 0);
    this.hold(Object.keys(row.shown ?? {}).length * BYTES_PER_CELL * 4);
    this.#rows.push(row);
    for (let copy = 1; copy < repeats; copy++) this.#rows.push({ ...row, number: row.number + copy });
  }

  addMerge(top: number, left: number, height: number, width: number): void {
    if (height === 1 && width === 1) return;
    this.hold(BYTES_PER_OBJECT);
    this.#merges.push({ top, bottom: top + height - 1, left, right: left + width - 1 });
  }

  hideColumns(first: number, count: number): void {
    const before = this.#hiddenColumns.size;
    for (const column of columnsBetween(first, first + count - 1, this.limits)) this.#hiddenColumns.add(column);
    this.hold((this.#hiddenColumns.size - before) * BYTES_PER_CELL * 4);
  }

  hold(bytes = BYTES_PER_OBJECT): void {
    this.#bytes += bytes;
    checkHeldSize(this.#bytes, this.limits);
  }
}
