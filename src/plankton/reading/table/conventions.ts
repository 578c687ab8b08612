import type { Message } from '../../../base/message.js';
import { type DateOrder, dateOrderOf } from '../../../sheets/values/date.js';
import { type DecimalMark, decimalMarkOf } from '../../../sheets/values/number.js';
import type { Row, Sheet, Workbook } from '../../../sheets/workbook.js';
import type { Column } from './table.js';
import { words } from './words.js';

type Question = Message & { option: 'dateOrder' | 'decimalMark' };

interface Whereabouts {
  readonly lastHeaderRow: number;
  readonly numbers: readonly Column[];
  readonly dates: readonly Column[];
}

/** One of two ways to write something, which some cells give away and others leave open. */
class Habit<Choice> {
  choice: Choice | undefined;
  /** The first text that reads both ways. */
  doubt: string | undefined;
  readonly shown = new Set<Choice>();

  constructor(
    given: Choice | undefined,
    private readonly shownBy: (text: string) => Choice | 'either' | undefined,
  ) {
    this.choice = given;
  }

  get isOpen(): boolean {
    return this.choice === undefined && this.doubt !== undefined;
  }

  observe(rows: readonly Row[], columns: readonly Column[]): void {
    if (this.choice !== undefined) return;
    for (const { cells } of rows) {
      for (const { index, pinned } of columns) {
        const cell = pinned ? pinned.cell : cells[index];
        if (typeof cell !== 'string') continue;
        const shown = this.shownBy(cell);
        if (shown === 'either') this.doubt ??= cell;
        else if (shown !== undefined) this.shown.add(shown);
      }
    }
    if (this.shown.size === 1) [this.choice] = this.shown;
  }
}

/** How one sheet writes its dates and numbers. */
export class Conventions {
  readonly dateOrder: Habit<DateOrder>;
  readonly decimalMark: Habit<DecimalMark>;
  /** Nothing in the cells showed the mark, so it follows from the commas between them. */
  markIsAssumed = false;
  #scanned = false;

  constructor(
    readonly workbook: Workbook,
    private readonly sheet: Sheet,
    private readonly plan: Whereabouts,
    options: { dateOrder?: DateOrder | undefined; decimalMark?: DecimalMark | undefined },
  ) {
    this.dateOrder = new Habit(options.dateOrder, dateOrderOf);
    this.decimalMark = new Habit(options.decimalMark, decimalMarkOf);
  }

  /** Learns enough to read `rows`. It looks through the rest of the sheet only if they leave a doubt. */
  async settle(rows: readonly Row[]): Promise<void> {
    if (!this.#scanned) this.#observe(rows);
    if (this.#scanned || !this.#isOpen) return;
    for await (const batch of this.sheet.rows()) {
      this.#observe(batch.filter(({ number }) => number > this.plan.lastHeaderRow));
      if (!this.#isOpen) return;
    }
    this.#scanned = true;
    this.markIsAssumed =
      this.decimalMark.isOpen && this.decimalMark.shown.size === 0 && this.workbook.separator === ',';
    if (this.markIsAssumed) this.decimalMark.choice = '.';
  }

  get questions(): Question[] {
    const { dateOrder, decimalMark } = this;
    const questions: Question[] = [];
    if (dateOrder.isOpen)
      questions.push({ option: 'dateOrder', ...words.askDateOrder({ example: dateOrder.doubt ?? '' }) });
    if (decimalMark.isOpen)
      questions.push({ option: 'decimalMark', ...words.askDecimalMark({ example: decimalMark.doubt ?? '' }) });
    return questions;
  }

  get #isOpen(): boolean {
    return this.dateOrder.isOpen || this.decimalMark.isOpen;
  }

  #observe(rows: readonly Row[]): void {
    this.dateOrder.observe(rows, this.plan.dates);
    this.decimalMark.observe(rows, this.plan.numbers);
  }
}
