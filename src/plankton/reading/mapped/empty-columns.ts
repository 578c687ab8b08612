import { cellText } from '../../../sheets/values/text.js';
import type { SheetRecord } from '../../model/record.js';
import { listed } from '../table/plan.js';
import type { RowReader } from '../table/row-reader.js';
import type { Bound } from './binding.js';
import { words } from './words.js';

interface Waiting {
  readonly column: Bound;
  readonly blanks: SheetRecord[];
}

/** A transposed sheet's column is a sample only once it has a cell, be it `NA`. Until then its blanks are held back. */
export class EmptyColumns {
  readonly #waiting: Map<Bound, Waiting>;
  readonly #inRow: [Waiting, SheetRecord][] = [];

  constructor(
    private readonly row: RowReader,
    columns: readonly Bound[],
  ) {
    this.#waiting = new Map(columns.map((column) => [column, { column, blanks: [] }]));
  }

  holds(column: Bound | undefined, record: SheetRecord): boolean {
    const waiting = column && this.#waiting.get(column);
    if (!waiting) return false;
    this.#inRow.push([waiting, record]);
    return this.#isBlank(waiting, record);
  }

  /** Adds the blanks of the columns that this row was the first to fill. */
  endRow(records: SheetRecord[]): void {
    for (const [waiting, record] of this.#inRow.splice(0)) {
      if (this.row.hasFailed) continue;
      if (this.#isBlank(waiting, record)) waiting.blanks.push(record);
      else if (this.#waiting.delete(waiting.column)) for (const blank of waiting.blanks) records.push(blank);
    }
  }

  report(): void {
    const names = [...this.#waiting.values()].flatMap(({ blanks }) => blanks[0]?.sample ?? []);
    if (names.length > 0) this.row.tally(undefined, words.emptyColumns({ names: listed(names) }));
  }

  #isBlank({ column }: Waiting, record: SheetRecord): boolean {
    return record.not_counted === true && cellText(this.row.row.cells[column.index]).trim() === '';
  }
}
