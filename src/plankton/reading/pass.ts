import type { Row } from '../../sheets/workbook.js';
import type { Issue, SheetRecord } from '../model/record.js';
import type { Blanks } from './options.js';
import { asideIn, repeatOf } from './table/asides.js';
import type { Conventions } from './table/conventions.js';
import type { Plan, ReadRow } from './table/plan.js';
import { RowReader } from './table/row-reader.js';
import type { Table } from './table/table.js';

/** A wide sheet gives hundreds of records a row, so a batch of rows may have to be split. */
const BATCH_RECORDS = 5000;

export interface Batch {
  records: SheetRecord[];
  issues: Issue[];
  /** How many data rows these came from. Notes, totals and repeated headers do not count. */
  rows: number;
}

/** One reading of a sheet's rows, from the top. */
export class Pass {
  readonly #reader: RowReader;
  readonly #readRow: ReadRow;
  readonly #repeatsHeader: (row: Row) => boolean;
  readonly #width: number;
  /** Columns that the first rows leave blank, and that no preview shows. */
  readonly #gaps: number[];

  constructor(
    table: Table,
    private readonly plan: Plan,
    private readonly conventions: Conventions,
    mission: string | undefined,
    blanks: Blanks,
  ) {
    this.#reader = new RowReader(conventions, mission, blanks);
    this.#readRow = plan.begin(this.#reader);
    this.#repeatsHeader = repeatOf(table.header, table.unitsRow);
    const known = new Set(table.columns.map(({ index }) => index));
    this.#width = Math.max(-1, ...known) + 1;
    this.#gaps = Array.from({ length: this.#width }, (_, index) => index).filter((index) => !known.has(index));
  }

  async *read(source: AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>): AsyncGenerator<Batch> {
    const { findings } = this.#reader;
    for await (const batch of source) {
      const data = batch.filter(({ number }) => number > this.plan.lastHeaderRow);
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
    const issues = [...findings.issues, ...findings.tallied()];
    if (issues.length > 0) yield { records: [], issues, rows: 0 };
  }

  #readData(row: Row, records: SheetRecord[]): boolean {
    const reader = this.#reader;
    const before = records.length;
    reader.moveTo(row);
    if (this.#repeatsHeader(row)) reader.skip('The row repeats the header, so it was not read.');
    else this.#readRow(records);
    if (reader.hasFailed) {
      records.length = before;
      const aside = asideIn(row, this.plan.values);
      if (aside) reader.skip(aside);
    }
    if (!reader.isSkipped && this.#hasStrayCell(row))
      reader.tally(undefined, 'Cells with no header above them were not read.');
    return !reader.isSkipped;
  }

  #hasStrayCell({ cells }: Row): boolean {
    return cells.length > this.#width || this.#gaps.some((index) => (cells[index] ?? null) !== null);
  }
}
