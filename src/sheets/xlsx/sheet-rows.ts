import { isoCell, numberCell } from '../cells/dates.js';
import { errorCell, UNCALCULATED } from '../cells/errors.js';
import type { NumberKind } from '../cells/number-format.js';
import { columnOf, rowOf } from '../cells/reference.js';
import { textCell } from '../cells/text.js';
import { damaged } from '../refusals.js';
import { placeCell, type RawRow } from '../rows.js';
import type { Cell, Workbook } from '../workbook.js';
import { type Attributes, isTrue, streamXml, type XmlListener } from '../xml.js';
import type { Zip } from '../zip.js';
import type { SharedStrings } from './shared-strings.js';
import { StoredText, unescaped } from './stored-text.js';

/** What all the sheets of a workbook draw on. */
export interface Book {
  readonly zip: Zip;
  readonly strings: SharedStrings;
  readonly kinds: readonly NumberKind[];
  readonly epoch: Workbook['epoch'];
}

export async function* sheetRows(book: Book, part: string, calculated: boolean): AsyncGenerator<RawRow[]> {
  const sheet = new SheetListener(book, calculated);
  for await (const _ of streamXml(book.zip, part, sheet)) {
    for (const { row, column, index } of sheet.awaitingText.splice(0)) {
      placeCell(row, column, await book.strings.find(index), book.zip.limits);
    }
    yield sheet.rows.splice(0);
  }
  await book.strings.verify();
}

class SheetListener implements XmlListener {
  readonly rows: RawRow[] = [];
  /** Cells that refer to shared strings which have not been read yet. */
  readonly awaitingText: { row: RawRow; column: number; index: number }[] = [];
  private readonly stored: StoredText;
  private inData = false;
  private row: { number: number; cells: Cell[] } = { number: 0, cells: [] };
  private lastRowNumber = 0;
  private column = -1;
  private cell: Attributes = {};
  private isFormula = false;

  constructor(
    private readonly book: Book,
    private readonly calculated: boolean,
  ) {
    this.stored = new StoredText(book.zip.limits);
  }

  open(element: string, attributes: Attributes): void {
    if (!this.inData) this.inData = element === 'sheetData';
    else if (element === 'c') this.openCell(attributes);
    else if (element === 'row') this.openRow(attributes);
    else if (element === 'f') this.isFormula = true;
    else this.stored.open(element);
  }

  text(text: string): void {
    this.stored.text(text);
  }

  close(element: string): void {
    if (!this.inData) return;
    if (element === 'c') placeCell(this.row, this.column, this.valueOfCell(), this.book.zip.limits);
    else if (element === 'row') this.closeRow();
    else if (element === 'sheetData') this.inData = false;
    else this.stored.close(element);
  }

  /** A row or cell with no reference follows the one before it. */
  private openRow({ r: reference }: Attributes): void {
    this.row = { number: reference ? Number(reference) : this.lastRowNumber + 1, cells: [] };
    this.column = -1;
  }

  private openCell(attributes: Attributes): void {
    const { r: reference } = attributes;
    if (reference && this.column < 0) this.row.number = rowOf(reference) || this.row.number;
    this.column = reference ? columnOf(reference) : this.column + 1;
    if (this.column < 0) throw damaged(`a cell in row ${this.row.number} has no column`);
    this.cell = attributes;
    this.isFormula = false;
  }

  private valueOfCell(): Cell {
    const { t: type, s: style = 0 } = this.cell;
    const stored = this.stored.take();
    if (stored === undefined && type !== 'e') return this.isFormula ? UNCALCULATED : null;
    if (type === 'str' || type === 'inlineStr') return textCell(unescaped(stored ?? ''));
    if (type === 'e') return errorCell(stored);
    const value = stored?.trim();
    if (!value) return this.isFormula ? UNCALCULATED : null;
    if (type === 's') return this.sharedString(Number(value));
    if (type === 'b') return isTrue(value);
    if (type === 'd') return isoCell(value);
    if (this.isFormula && !this.calculated) return UNCALCULATED;
    const number = Number(value);
    if (Number.isNaN(number)) return textCell(value);
    return numberCell(number, this.book.kinds[Number(style)] ?? 'number', this.book.epoch);
  }

  private sharedString(index: number): Cell {
    const text = this.book.strings.known(index);
    if (text === undefined) this.awaitingText.push({ row: this.row, column: this.column, index });
    return text ?? null;
  }

  private closeRow(): void {
    if (!(this.row.number > this.lastRowNumber)) throw damaged(`its rows are out of order after ${this.lastRowNumber}`);
    this.lastRowNumber = this.row.number;
    this.rows.push(this.row);
  }
}
