import { asMessage, type Wording } from '../../../base/message.js';
import { Refusal } from '../../../base/refusal.js';
import { quote } from '../../../base/wording.js';
import { dateOrderOf, parseDate } from '../../../sheets/values/date.js';
import { decimalMarkOf, parseNumber, percentFigure, plainIdentifier } from '../../../sheets/values/number.js';
import { cellText, errorIn, isDate, isNothing, isUncalculated, tidyText } from '../../../sheets/values/text.js';
import type { Cell, DateCell, Row } from '../../../sheets/workbook.js';
import type { SheetRecord } from '../../model/record.js';
import type { Conventions } from './conventions.js';
import { Findings } from './findings.js';
import { type Column, columnName } from './table.js';
import { words } from './words.js';

const SHORT_DATE = /^\d\d?-(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)$/;

/** Reads the cells of one row after another. A cell that is absent, empty or wrong gives null, and a wrong one an error. */
export class RowReader {
  readonly findings = new Findings();
  row: Row = { number: 0, cells: [] };
  isSkipped = false;
  whySkipped: Wording | undefined;
  /** How many of this row's numbers, in columns of values, were passed over. */
  unread = 0;
  /** The columns of this row that have an error. */
  readonly #failed = new Set<Column | undefined>();
  // A sample's rows follow one another, so most dates are the same as the one before.
  #lastDate: { cell: Cell; date: DateCell } | undefined;

  constructor(
    readonly conventions: Conventions,
    readonly chosenMission: string | undefined,
    readonly areBlanksZero = false,
  ) {}

  moveTo(row: Row): void {
    this.row = row;
    this.isSkipped = false;
    this.unread = 0;
    this.findings.startRow();
    if (this.hasFailed) this.#failed.clear();
  }

  get hasFailed(): boolean {
    return this.#failed.size > 0;
  }

  cell(column: Column | undefined): Cell {
    const cell = (column && (column.pinned ? column.pinned.cell : this.row.cells[column.index])) ?? null;
    if (cell === null || typeof cell === 'number') return cell;
    const error = errorIn(cell);
    if (error === undefined) return isNothing(cell) ? null : cell;
    if (isUncalculated(cell)) throw new Refusal(words.uncalculated());
    return this.fail(column, words.errorCell({ error }));
  }

  /** What a number's format makes of it, such as `25%` or `007`. */
  shown(column: Column | undefined): string | undefined {
    return column?.pinned ? column.pinned.shown : column && this.row.shown?.[column.index];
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

  /** The name of a sample, a station or a stage, as the user sees it. */
  code(column: Column | undefined): string | null {
    const cell = this.cell(column);
    if (typeof cell === 'number') return this.shown(column) ?? cellText(cell);
    if (isDate(cell) || (typeof cell === 'string' && SHORT_DATE.test(cell))) this.tally(column, words.codeAsDate());
    return this.identifier(column);
  }

  mission(column: Column | undefined): string {
    if (this.chosenMission !== undefined) return this.chosenMission;
    return this.identifier(column) ?? this.missing(column, words.mission()) ?? '';
  }

  number(column: Column | undefined): number | null {
    const cell = this.cell(column);
    if (cell === null || typeof cell === 'number') return cell;
    return this.#parse(column, cellText(cell));
  }

  #parse(column: Column | undefined, text: string): number | null {
    const { choice } = this.conventions.decimalMark;
    if (choice === undefined && decimalMarkOf(text) === 'either')
      return this.fail(column, words.askDecimalMark({ example: text }));
    if (this.conventions.markIsAssumed && text.includes(',')) this.tally(column, words.commasAsThousands());
    const number = parseNumber(text, choice ?? '.');
    if (number !== undefined) return number;
    const otherwise = parseNumber(text, choice === ',' ? '.' : ',');
    if (otherwise === undefined) return this.fail(column, words.notANumber({ text: quote(text) }));
    if (choice) this.tally(column, words.otherMark({ mark: choice }));
    return otherwise;
  }

  /** A number that is added up, and so must not be read again from each cell of a merged range. */
  amount(column: Column | undefined, isPercent = false): number | null {
    const amount = isPercent ? this.#percent(column) : this.number(column);
    if (!isPercent && this.shown(column)?.endsWith('%')) this.tally(column, words.percentShown());
    if (!amount || !column || !this.row.repeated?.includes(column.index)) return amount;
    return this.fail(column, words.merged({ amount }));
  }

  #percent(column: Column | undefined): number | null {
    const [shown, cell] = [this.shown(column), this.cell(column)];
    if (shown?.endsWith('%')) return Number(percentFigure(shown));
    const figure = typeof cell === 'string' ? percentFigure(cell) : undefined;
    return figure === undefined ? this.number(column) : this.#parse(column, figure);
  }

  date(column: Column | undefined): DateCell | null {
    const cell = this.cell(column);
    if (cell === null) return null;
    if (isDate(cell) && this.conventions.dateOrder.shown.size > 0 && cell.date.slice(8) <= '12') {
      this.tally(column, words.mixedDates());
    }
    if (cell === this.#lastDate?.cell) return this.#lastDate.date;
    const { choice } = this.conventions.dateOrder;
    const shown = typeof cell === 'string' ? dateOrderOf(cell) : undefined;
    if (shown === 'either' && !choice) return this.fail(column, words.askDateOrder({ example: cellText(cell) }));
    const date = parseDate(cell, choice ?? (shown === 'mdy' ? 'mdy' : 'dmy'), this.conventions.workbook.epoch);
    if (date) this.#lastDate = { cell, date };
    const order = shown ? (choice ?? 'mdy') : '';
    return date ?? this.fail(column, words.notADate({ text: quote(cellText(cell)), order }));
  }

  /** A record's day and time of day. */
  dateInto(record: SheetRecord, column: Column | undefined): void {
    const moment = this.date(column);
    record.date = moment?.date ?? null;
    record.time = moment?.time ?? null;
  }

  /** The row is not data, so whatever was wrong with its cells is no error or warning. */
  skip(why?: Wording): void {
    this.findings.forgetRow();
    this.#failed.clear();
    this.isSkipped = true;
    this.whySkipped = why;
    if (why) this.tally(undefined, why);
  }

  missing(column: Column | undefined, what: Wording): null {
    return this.fail(column, words.missing({ what }));
  }

  /** A cell gets one error at most: the first, which is the cause of any that follow. */
  fail(column: Column | undefined, message: Wording): null {
    if (!this.#failed.has(column)) this.#report('error', column, message);
    this.#failed.add(column);
    return null;
  }

  warn(column: Column | undefined, message: Wording): void {
    if (!this.#failed.has(column)) this.#report('warning', column, message);
  }

  tally(column: Column | undefined, message: Wording): void {
    this.findings.tally(this.row.number, column ? columnName(column) : null, message);
  }

  #report(severity: 'error' | 'warning', column: Column | undefined, message: Wording): void {
    const row = column?.pinned?.row ?? this.row.number;
    this.findings.issues.push({ severity, row, column: column ? columnName(column) : null, ...asMessage(message) });
  }
}
