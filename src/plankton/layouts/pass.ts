import type { Row } from '../../sheets/workbook.js';
import type { Issue, SheetRecord } from '../record.js';
import { asideIn, repeatOf } from './asides.js';
import type { Conventions } from './conventions.js';
import type { Plan, ReadRow } from './plan.js';
import { RowReader } from './row-reader.js';
import { type Table, widthOf } from './table.js';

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

  constructor(
    table: Table,
    private readonly plan: Plan,
    private readonly conventions: Conventions,
    mission: string | undefined,
  ) {
    this.#reader = new RowReader(conventions, mission);
    this.#readRow = plan.begin(this.#reader);
    this.#repeatsHeader = repeatOf(table.header);
    this.#width = Math.max(widthOf([table.header]), ...plan.values.map(({ index }) => index + 1));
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
    reader.moveTo(row);
    if (this.#repeatsHeader(row)) return this.#skip('The row repeats the header, so it was not read.');
    const [recordsBefore, issuesBefore] = [records.length, reader.findings.issues.length];
    this.#readRow(records);
    if (row.cells.length > this.#width) reader.tally(undefined, 'Cells to the right of the last header were not read.');
    if (!reader.hasFailed) return true;
    records.length = recordsBefore;
    const aside = asideIn(row, this.plan.values);
    if (aside === undefined) return true;
    reader.findings.issues.length = issuesBefore;
    reader.moveTo(row);
    return this.#skip(aside);
  }

  #skip(why: string): false {
    this.#reader.warn(undefined, why);
    return false;
  }
}
