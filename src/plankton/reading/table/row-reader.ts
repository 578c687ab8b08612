import { quoted } from '../../../base/wording.js';
import { dateOrderOf, parseDate } from '../../../sheets/values/date.js';
import { decimalMarkOf, parseNumber, plainIdentifier } from '../../../sheets/values/number.js';
import { cellText, errorIn, isDate, isNothing, tidyText } from '../../../sheets/values/text.js';
import type { Cell, DateCell, Row } from '../../../sheets/workbook.js';
import type { SheetRecord } from '../../model/record.js';
import type { Blanks } from '../options.js';
import { askDateOrder, askDecimalMark, type Conventions } from './conventions.js';
import { Findings } from './findings.js';
import { type Column, columnName } from './table.js';

/** Reads the cells of one row after another. A cell that is absent, empty or wrong gives null, and a wrong one an error. */
export class RowReader {
  readonly findings = new Findings();
  row: Row = { number: 0, cells: [] };
  isSkipped = false;
  /** The columns of this row that have an error. */
  readonly #failed = new Set<Column | undefined>();
  #issuesBeforeRow = 0;
  // A sample's rows follow one another, so most dates are the same as the one before.
  #lastDate: { cell: Cell; date: DateCell } | undefined;

  constructor(
    readonly conventions: Conventions,
    readonly chosenMission: string | undefined,
    readonly blanks: Blanks = 'not-counted',
  ) {}

  moveTo(row: Row): void {
    this.row = row;
    this.isSkipped = false;
    this.#issuesBeforeRow = this.findings.issues.length;
    if (this.hasFailed) this.#failed.clear();
  }

  get hasFailed(): boolean {
    return this.#failed.size > 0;
  }

  cell(column: Column | undefined): Cell {
    const cell = (column && (column.pinned ? column.pinned.cell : this.row.cells[column.index])) ?? null;
    if (cell === null || typeof cell === 'number') return cell;
    const error = errorIn(cell);
    if (error !== undefined) return this.fail(column, `The cell shows the error ${error}. Correct it or clear it.`);
    return isNothing(cell) ? null : cell;
  }

  text(column: Column | undefined): string | null {
    const cell = this.cell(column);
    return cell === null ? null : tidyText(cellText(cell)) || null;
  }

  /** Text that is often a number, and must come out the same whether or not the file keeps it as one. */
  identifier(column: Column | undefined): string | null {
    const cell = this.cell(column);
    if (typeof cell !== 'string') return cellText(cell) || null;
    return plainIdentifier(tidyText(cell), this.conventions.decimalMark.choice) || null;
  }

  mission(column: Column | undefined): string {
    if (this.chosenMission !== undefined) return this.chosenMission;
    return this.identifier(column) ?? this.missing(column, 'mission') ?? '';
  }

  number(column: Column | undefined): number | null {
    const cell = this.cell(column);
    if (cell === null || typeof cell === 'number') return cell;
    const text = cellText(cell);
    const { choice } = this.conventions.decimalMark;
    if (choice === undefined && decimalMarkOf(text) === 'either') return this.fail(column, askDecimalMark(text));
    if (this.conventions.markIsAssumed && text.includes(','))
      this.tally(column, 'Commas were read as separating thousands.');
    const number = parseNumber(text, choice ?? '.');
    if (number !== undefined) return number;
    const otherwise = parseNumber(text, choice === ',' ? '.' : ',');
    if (otherwise === undefined) return this.fail(column, `${quoted(text)} is not a number.`);
    if (choice) this.tally(column, `The decimal mark here is not the "${choice}" of the rest of the sheet.`);
    return otherwise;
  }

  /** A number that is added up, and so must not be read again from each cell of a merged range. */
  amount(column: Column | undefined): number | null {
    const amount = this.number(column);
    if (!amount || !column || !this.row.repeated?.includes(column.index)) return amount;
    return this.fail(
      column,
      `The cell is merged with another, so ${amount} would be counted twice. Unmerge them, and give each its own value.`,
    );
  }

  date(column: Column | undefined): DateCell | null {
    const cell = this.cell(column);
    if (cell === null) return null;
    if (isDate(cell) && this.conventions.dateOrder.shown.size > 0 && cell.date.slice(8) <= '12') {
      this.tally(
        column,
        'Some dates are text and some were converted by a spreadsheet, which may have swapped their day and month. Check them.',
      );
    }
    if (cell === this.#lastDate?.cell) return this.#lastDate.date;
    const { choice } = this.conventions.dateOrder;
    const shown = typeof cell === 'string' ? dateOrderOf(cell) : undefined;
    if (shown === 'either' && !choice) return this.fail(column, askDateOrder(cellText(cell)));
    const date = parseDate(cell, choice ?? (shown === 'mdy' ? 'mdy' : 'dmy'), this.conventions.workbook.epoch);
    if (date) this.#lastDate = { cell, date };
    const how = shown ? ` with the ${choice === 'dmy' ? 'day' : 'month'} first, as the others are read` : '';
    return date ?? this.fail(column, `${quoted(cellText(cell))} is not a date${how}. Write it as YYYY-MM-DD.`);
  }

  /** A record's day and time of day. */
  dateInto(record: SheetRecord, column: Column | undefined): void {
    const moment = this.date(column);
    record.date = moment?.date ?? null;
    record.time = moment?.time ?? null;
  }

  /** The row is not data, so whatever was wrong with its cells is no error. */
  skip(why?: string): void {
    this.findings.issues.length = this.#issuesBeforeRow;
    this.#failed.clear();
    this.isSkipped = true;
    if (why) this.tally(undefined, why);
  }

  missing(column: Column | undefined, what: string): null {
    return this.fail(column, `The row has no ${what}.`);
  }

  /** A cell gets one error at most: the first, which is the cause of any that follow. */
  fail(column: Column | undefined, message: string): null {
    if (!this.#failed.has(column)) this.#report('error', column, message);
    this.#failed.add(column);
    return null;
  }

  warn(column: Column | undefined, message: string): void {
    if (!this.#failed.has(column)) this.#report('warning', column, message);
  }

  tally(column: Column | undefined, message: string): void {
    this.findings.tally(this.row.number, column ? columnName(column) : null, message);
  }

  #report(severity: 'error' | 'warning', column: Column | undefined, message: string): void {
    const row = column?.pinned?.row ?? this.row.number;
    this.findings.issues.push({ severity, row, column: column ? columnName(column) : null, message });
  }
}
