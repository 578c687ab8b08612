import type { Row } from '../../sheets/workbook.js';
import type { Issue, SheetRecord } from '../model/record.js';
import { Checks } from './checks.js';
import { Ledger, type Numbers } from './ledger.js';
import type { ReadingOptions } from './options.js';
import { asideIn, repeatOf } from './table/asides.js';
import type { Conventions } from './table/conventions.js';
import type { Plan, ReadRow } from './table/plan.js';
import { RowReader } from './table/row-reader.js';
import { isNumber, plainText, type Table } from './table/table.js';
import { roleAskedBy } from './vocabulary/headers.js';
import { looksLikeTaxon } from './vocabulary/taxa.js';
import { words } from './words.js';

/** A wide sheet gives hundreds of records a row, so a batch of rows may have to be split. */
const BATCH_RECORDS = 5000;

export interface Batch {
  records: SheetRecord[];
  issues: Issue[];
  /** How many data rows these came from. Notes, totals and repeated headers do not count. */
  rows: number;
  /** With the last batch. */
  numbers?: Numbers;
}

/** One reading of a sheet's rows, from the top. */
export class Pass {
  readonly #reader: RowReader;
  readonly #readRow: ReadRow;
  readonly #repeatsHeader: (row: Row) => boolean;
  readonly #ledger = new Ledger();
  readonly #checks: Checks;
  readonly #width: number;
  /** Columns that the first rows leave blank, and that no preview shows. */
  readonly #gaps: number[];
  #lastRow = Number.POSITIVE_INFINITY;
  #lastInsetRow = Number.NaN;

  constructor(
    private readonly table: Table,
    private readonly plan: Plan,
    private readonly conventions: Conventions,
    private readonly options: Pick<ReadingOptions, 'mission' | 'blanks' | 'hidden'>,
  ) {
    this.#reader = new RowReader(conventions, options.mission, options.blanks === 'zero');
    const uses = [...plan.uses.values()];
    this.#checks = new Checks(this.#reader.findings, (role) => uses.find((use) => use.role === role)?.header || null);
    this.#readRow = plan.begin(this.#reader);
    this.#repeatsHeader = repeatOf(table.header, table.unitsRow);
    const known = new Set(table.columns.map(({ index }) => index));
    this.#width = Math.max(-1, ...known) + 1;
    this.#gaps = Array.from({ length: this.#width }, (_, index) => index).filter((index) => !known.has(index));
  }

  async *read(source: AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>): AsyncGenerator<Batch> {
    const { findings } = this.#reader;
    for await (const batch of source) {
      const data = batch.filter((row) => this.#isData(row));
      await this.conventions.settle(data);
      let records: SheetRecord[] = [];
      let rows = 0;
      for (const row of data) {
        if (this.#readData(row, records)) rows++;
        if (records.length < BATCH_RECORDS && row !== data.at(-1)) continue;
        yield { records, issues: findings.issues.splice(0), rows };
        [records, rows] = [[], 0];
      }
    }
    const records = this.#readRow.end?.() ?? [];
    for (const record of records) this.#checks.see(record);
    this.#checks.end();
    const numbers = this.#ledger.close(this.table, this.plan);
    yield { records, issues: [...findings.issues, ...findings.tallied()], rows: 0, numbers };
  }

  #isData(row: Row): boolean {
    const { lastHeaderRow, rowsUsedAbove } = this.plan;
    if (row.number > lastHeaderRow) {
      if (!row.hidden || this.options.hidden !== 'skip') return true;
      this.#ledger.passOver(row, words.onHiddenRow());
    } else if (rowsUsedAbove?.includes(row.number)) this.#ledger.describe(row);
    else this.#ledger.passOver(row, words.inHeading());
    return false;
  }

  #readData(row: Row, records: SheetRecord[]): boolean {
    const reader = this.#reader;
    const before = records.length;
    reader.moveTo(row);
    if (this.#repeatsHeader(row)) reader.skip(words.repeatsHeader());
    else if (this.#isInset(row)) reader.skip(words.inset());
    else this.#readRow(records);
    if (reader.hasFailed) {
      records.length = before;
      const aside = asideIn(row, this.plan.values);
      if (aside) reader.skip(aside);
    }
    if (!reader.isSkipped && this.#hasStrayCell(row)) reader.tally(undefined, words.strayCells());
    for (const record of records.slice(before)) this.#checks.see(record);
    if (reader.hasFailed) this.#ledger.passOver(row, words.onFailedRow());
    else if (!reader.isSkipped) this.#ledger.read(row, reader.unread);
    else if (reader.whySkipped) this.#ledger.passOver(row, reader.whySkipped);
    else this.#ledger.describe(row);
    return !reader.isSkipped;
  }

  /** A small table of something else, such as the method, may stand between blank rows with headers of its own. */
  #isInset({ number, cells }: Row): boolean {
    const isAfterGap = number > this.#lastRow + 1;
    const follows = number === this.#lastInsetRow + 1;
    this.#lastRow = number;
    if (this.plan.layout !== 'long' || !(isAfterGap || follows)) return false;
    const texts = cells.map(plainText).filter(Boolean);
    const isHeading = (): boolean => texts.length > 2 && !texts.some(isNumber) && texts.filter(roleAskedBy).length > 1;
    const isInset = (follows || isHeading()) && !texts.some(looksLikeTaxon);
    if (isInset) this.#lastInsetRow = number;
    return isInset;
  }

  #hasStrayCell({ cells }: Row): boolean {
    return cells.length > this.#width || this.#gaps.some((index) => (cells[index] ?? null) !== null);
  }
}
