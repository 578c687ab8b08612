import { isoCell, numberCell } from '../cells/dates.js';
import { errorCell, UNCALCULATED } from '../cells/errors.js';
import { GENERAL, type NumberFormat } from '../cells/number-format.js';
import { columnOf, rowOf } from '../cells/reference.js';
import { textCell } from '../cells/text.js';
import { damaged } from '../refusals.js';
import { BATCH_CELLS, BATCH_ROWS, placeCell, type RawRow, showAs } from '../rows.js';
import { damage } from '../words.js';
import type { Cell, Workbook } from '../workbook.js';
import { isTrue } from '../xml.js';
import type { Zip } from '../zip.js';
import type { SharedStrings } from './shared-strings.js';
import { unescaped } from './stored-text.js';

/** What all the sheets of a workbook draw on. */
export interface Book {
  readonly zip: Zip;
  readonly strings: SharedStrings;
  readonly formats: readonly NumberFormat[];
  readonly epoch: Workbook['epoch'];
}

/** A cell as the XML spells it. */
interface StoredCell {
  readonly reference: string | undefined;
  readonly style: string | undefined;
  readonly type: string | undefined;
  readonly isFormula: boolean;
  readonly text: string | undefined;
}

/** Makes rows of stored cells. A row or cell with no reference follows the one before it. */
export class RowBuilder {
  #rows: RawRow[] = [];
  #cellCount = 0;
  /** Cells that refer to shared strings which have not been read yet. */
  readonly #awaitingText: { row: RawRow; column: number; index: number }[] = [];
  #row: RawRow = { number: 0, cells: [] };
  #column = -1;
  /** A sample's rows follow one another, so most dates are the same as the one before. */
  #lastDate: { value: number; format: NumberFormat; cell: Cell } | undefined;
  lastRowNumber = 0;

  constructor(
    private readonly book: Book,
    private readonly calculated: boolean,
  ) {}

  /** Drops any row that was opened and not closed. */
  openRow(number: number | undefined, hidden: boolean): void {
    this.#row = { number: number ?? this.lastRowNumber + 1, cells: [] };
    if (hidden) this.#row.hidden = true;
    this.#column = -1;
  }

  addCell(cell: StoredCell): void {
    const { reference } = cell;
    if (reference && this.#column < 0) this.#row.number = rowOf(reference) || this.#row.number;
    this.#column = reference ? columnOf(reference) : this.#column + 1;
    if (this.#column < 0) throw damaged(damage.noColumn({ row: this.#row.number }));
    this.#place(this.#cellOf(cell));
  }

  addBlank(column: number): void {
    this.#column = column;
  }

  addNumber(column: number, value: number, style: number): void {
    this.#column = column;
    this.#place(this.#number(value, style));
  }

  addSharedString(column: number, index: number): void {
    this.#column = column;
    this.#place(this.#sharedString(index));
  }

  closeRow(): void {
    if (!(this.#row.number > this.lastRowNumber && Number.isInteger(this.#row.number)))
      throw damaged(damage.outOfOrder({ row: this.lastRowNumber }));
    this.lastRowNumber = this.#row.number;
    this.#rows.push(this.#row);
    this.#cellCount += Math.max(this.#column + 1, this.#row.cells.length);
  }

  get isFull(): boolean {
    return this.#cellCount >= BATCH_CELLS || this.#rows.length >= BATCH_ROWS;
  }

  /** The rows that were closed since the last call. */
  async take(): Promise<RawRow[]> {
    const { book } = this;
    const rows = this.#rows;
    this.#rows = [];
    this.#cellCount = 0;
    for (const { row, column, index } of this.#awaitingText.splice(0)) {
      placeCell(row, column, await book.strings.find(index), book.zip.limits);
    }
    return rows;
  }

  #place(cell: Cell): void {
    placeCell(this.#row, this.#column, cell, this.book.zip.limits);
  }

  #cellOf({ type, style, isFormula, text }: StoredCell): Cell {
    if (type === 'e') return errorCell(text);
    if (text !== undefined && (type === 'str' || type === 'inlineStr')) return textCell(unescaped(text));
    const value = text?.trim();
    if (!value) return isFormula ? UNCALCULATED : null;
    if (type === 's') return this.#sharedString(Number(value));
    if (type === 'b') return isTrue(value);
    if (type === 'd') return isoCell(value);
    if (isFormula && !this.calculated) return UNCALCULATED;
    const number = Number(value);
    if (Number.isNaN(number)) return textCell(value);
    return this.#number(number, Number(style ?? 0));
  }

  #number(value: number, style: number): Cell {
    const format = this.book.formats[style] ?? GENERAL;
    if (format.show) showAs(this.#row, this.#column, format.show(value));
    if (format.kind === 'number') return numberCell(value, 'number', this.book.epoch);
    if (this.#lastDate?.value !== value || this.#lastDate.format !== format) {
      this.#lastDate = { value, format, cell: numberCell(value, format.kind, this.book.epoch) };
    }
    return this.#lastDate.cell;
  }

  #sharedString(index: number): Cell {
    const text = this.book.strings.known(index);
    if (text === undefined) this.#awaitingText.push({ row: this.#row, column: this.#column, index });
    return text ?? null;
  }
}
