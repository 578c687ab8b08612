import { formatCount } from '../../../base/wording.js';
import type { Issue } from '../../model/record.js';

const ROWS_NAMED = 5;

/** The issues of one pass over a sheet. */
export class Findings {
  readonly issues: Issue[] = [];
  readonly #repeated = new Map<string, { issue: Issue; rows: number[]; count: number }>();

  /** For a warning that may hold for thousands of rows: it is given once, at the end, with their number. */
  tally(row: number, column: string | null, message: string): void {
    const key = `${column}\n${message}`;
    const entry = this.#repeated.get(key) ?? {
      issue: { severity: 'warning', row, column, message },
      rows: [],
      count: 0,
    };
    this.#repeated.set(key, entry);
    if (entry.count++ < ROWS_NAMED) entry.rows.push(row);
  }

  tallied(): Issue[] {
    return [...this.#repeated.values()].map(({ issue, rows, count }) => {
      const more = count > rows.length ? ` and ${formatCount(count - rows.length)} more` : '';
      return count === 1 ? issue : { ...issue, message: `${issue.message} (Rows ${rows.join(', ')}${more}.)` };
    });
  }
}
