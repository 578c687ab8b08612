import { numberCell } from '../cells/dates.js';
import { binaryErrorCell, UNCALCULATED } from '../cells/errors.js';
import { GENERAL, type NumberFormat } from '../cells/number-format.js';
import { textCell } from '../cells/text.js';
import type { HeldSheet } from '../held.js';
import { checkColumnCount, type SheetLimits } from '../limits.js';
import type { Merge } from '../merges.js';
import { asDamage, damaged } from '../refusals.js';
import { columnsBetween, type RawRow, showAs } from '../rows.js';
import { damage } from '../words.js';
import type { Cell, Workbook } from '../workbook.js';
import { CELLS, FORMULA, NUMBER, SHARED_TEXT, SHORT_NUMBER, SHORT_NUMBERS, TRUTH_OR_ERROR } from './xls-records.js';
import { RecordText } from './xls-text.js';

/** What all the sheets of a workbook draw on. */
export interface XlsBook {
  readonly records: Buffer;
  readonly limits: SheetLimits;
  epoch: Workbook['epoch'];
  strings: readonly (string | null)[];
  formats: readonly NumberFormat[];
  /** It names the program that worked out its formulas, as one written by a script does not. */
  wasCalculated: boolean;
  /** Some formula has a result other than the blank or zero that scripts put in the place of one. */
  hasResults: boolean;
}

const [COLUMNS, MERGES, TEXT_RESULT, ROW] = [0x007d, 0x00e5, 0x0207, 0x0208];
const [GIVES_TEXT, GIVES_TRUTH, GIVES_ERROR, GIVES_BLANK] = [0, 1, 2, 3];
/** The token for `""` in a formula. */
const EMPTY_TEXT = Buffer.from([0x17, 0]);

/** A cell's record starts with its type and length, then its row, column and style, two bytes each. */
export class XlsSheet implements HeldSheet {
  readonly merges: Merge[] = [];
  readonly hiddenColumns = new Set<number>();
  readonly #hiddenRows = new Set<number>();
  /** Where the records of each row's cells start. Writers may give them in any order. */
  readonly #cells = new Map<number, number[]>();
  readonly #textResults = new Map<number, number>();

  constructor(
    private readonly book: XlsBook,
    readonly name: string,
    public hidden: boolean,
    records: Iterable<number>,
  ) {
    let formula = 0;
    for (const at of records) {
      const type = this.#short(at);
      if (CELLS.has(type)) this.#noteCell(at);
      else this.#noteLayout(type, at);
      if (type === TEXT_RESULT) this.#textResults.set(formula, at);
      if (type !== FORMULA) continue;
      formula = at;
      book.hasResults ||= !this.#mayBeStandIn(at);
    }
  }

  *rows(): Generator<RawRow> {
    for (const [index, records] of [...this.#cells].sort(([a], [b]) => a - b)) {
      const row: RawRow = { number: index + 1, cells: [] };
      if (this.#hiddenRows.has(index)) row.hidden = true;
      try {
        for (const at of records) this.#read(row, at);
      } catch (error) {
        throw asDamage(error, damage.garbled());
      }
      yield row;
    }
  }

  #noteCell(at: number): void {
    const row = this.#short(at + 4);
    if (!this.#cells.get(row)?.push(at)) this.#cells.set(row, [at]);
  }

  #noteLayout(type: number, at: number): void {
    if (type === ROW && this.#short(at + 16) & 0x20) this.#hiddenRows.add(this.#short(at + 4));
    if (type === COLUMNS && this.#short(at + 12) & 1) {
      const last = Math.min(this.#short(at + 6), 255);
      for (const column of columnsBetween(this.#short(at + 4), last, this.book.limits)) this.hiddenColumns.add(column);
    }
    if (type !== MERGES) return;
    for (let range = at + 6; range + 8 <= this.#endOf(at); range += 8) {
      const [top, bottom] = [this.#short(range) + 1, this.#short(range + 2) + 1];
      this.merges.push({ top, bottom, left: this.#short(range + 4), right: this.#short(range + 6) });
    }
  }

  #read(row: RawRow, at: number): void {
    const { records, epoch, formats } = this.book;
    const type = this.#short(at);
    // Only a run of short numbers holds more than one cell: a style and four bytes for each.
    const count = type === SHORT_NUMBERS ? Math.floor((this.#short(at + 2) - 6) / 6) : 1;
    for (let index = 0; index < count; index++) {
      const [column, style] = [this.#short(at + 6) + index, at + 8 + index * 6];
      const isShort = type === SHORT_NUMBERS || type === SHORT_NUMBER;
      const stored = isShort ? shortNumber(records.readInt32LE(style + 2)) : this.#stored(type, at);
      if (stored === null) continue;
      checkColumnCount(column + 1, row.number, this.book.limits);
      while (row.cells.length < column) row.cells.push(null);
      const format = formats[this.#short(style)] ?? GENERAL;
      row.cells[column] = typeof stored === 'number' ? numberCell(stored, format.kind, epoch) : stored;
      if (typeof stored === 'number') showAs(row, column, format.show?.(stored));
    }
  }

  #stored(type: number, at: number): Cell {
    const { records, strings } = this.book;
    if (type === NUMBER) return records.readDoubleLE(at + 10);
    if (type === FORMULA) return this.#result(at);
    if (type === TRUTH_OR_ERROR) return truthOrError(records.readUInt8(at + 10), records.readUInt8(at + 11) === 1);
    if (type !== SHARED_TEXT) return textCell(new RecordText(records, at, 6).next());
    const text = strings[records.readUInt32LE(at + 10)];
    if (text === undefined) throw damaged(damage.textMissing());
    return text;
  }

  #result(at: number): Cell {
    const { records, wasCalculated, hasResults } = this.book;
    const kind = this.#resultKind(at);
    if (!wasCalculated && !hasResults) return UNCALCULATED;
    if (kind === undefined) return records.readDoubleLE(at + 10);
    if (kind === GIVES_TRUTH || kind === GIVES_ERROR)
      return truthOrError(records.readUInt8(at + 12), kind === GIVES_ERROR);
    if (kind === GIVES_BLANK) {
      return wasCalculated || records.subarray(at + 26, this.#endOf(at)).includes(EMPTY_TEXT) ? null : UNCALCULATED;
    }
    const text = kind === GIVES_TEXT ? this.#textResults.get(at) : undefined;
    return text === undefined ? UNCALCULATED : textCell(new RecordText(records, text, 0).next());
  }

  #mayBeStandIn(at: number): boolean {
    return this.#resultKind(at) === GIVES_BLANK || this.book.records.readDoubleLE(at + 10) === 0;
  }

  /** Undefined for a number. */
  #resultKind(at: number): number | undefined {
    return this.#short(at + 16) === 0xffff ? this.book.records.readUInt8(at + 10) : undefined;
  }

  #endOf(at: number): number {
    return at + 4 + this.#short(at + 2);
  }

  #short(at: number): number {
    return this.book.records.readUInt16LE(at);
  }
}

const truthOrError = (code: number, isError: boolean): Cell => (isError ? binaryErrorCell(code) : code !== 0);

const double = Buffer.alloc(8);

/** Thirty bits of a whole number or of the top of a double, and two that say which, and whether it is in hundredths. */
function shortNumber(bits: number): number {
  double.writeInt32LE(bits & ~3, 4);
  const value = bits & 2 ? bits >> 2 : double.readDoubleLE();
  return bits & 1 ? value / 100 : value;
}
