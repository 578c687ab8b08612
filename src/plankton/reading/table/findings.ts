import { asMessage, english, type Wording } from '../../../base/message.js';
import type { Issue } from '../../model/record.js';
import { words } from './words.js';

const ROWS_NAMED = 5;

interface Repeated {
  issue: Issue;
  rows: number[];
  count: number;
}

/** The issues of one pass over a sheet. */
export class Findings {
  readonly issues: Issue[] = [];
  readonly #repeated = new Map<string, Repeated>();
  #issuesBeforeRow = 0;
  readonly #talliedInRow: string[] = [];

  startRow(): void {
    this.#issuesBeforeRow = this.issues.length;
    if (this.#talliedInRow.length > 0) this.#talliedInRow.length = 0;
  }

  /** Takes back all that was found since the row started. */
  forgetRow(): void {
    this.issues.length = this.#issuesBeforeRow;
    for (const key of this.#talliedInRow.splice(0)) {
      const entry = this.#repeated.get(key);
      if (entry && --entry.count < ROWS_NAMED) entry.rows.pop();
      if (entry?.count === 0) this.#repeated.delete(key);
    }
  }

  /** For a warning that may hold for thousands of rows: it is given once, at the end, with their number. */
  tally(row: number, column: string | null, wording: Wording): void {
    const key = `${column}\n${english(wording)}`;
    const entry: Repeated = this.#repeated.get(key) ?? {
      issue: { severity: 'warning', row, column, ...asMessage(wording) },
      rows: [],
      count: 0,
    };
    this.#repeated.set(key, entry);
    this.#talliedInRow.push(key);
    if (entry.count++ < ROWS_NAMED) entry.rows.push(row);
  }

  tallied(): Issue[] {
    return [...this.#repeated.values()].map(({ issue, rows, count }) => {
      const said = { issue, rows: rows.join(', '), more: count - rows.length };
      return count === 1 ? issue : { ...issue, ...(said.more > 0 ? words.onRowsAndMore(said) : words.onRows(said)) };
    });
  }
}
