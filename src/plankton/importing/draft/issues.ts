import type Sqlite from 'better-sqlite3';
import type { Issue } from '../../model/record.js';
import { WarningKinds } from '../warning-kinds.js';

const BATCH = 1000;

export class DraftIssues {
  readonly count = { error: 0, warning: 0 };
  readonly kinds = new WarningKinds();
  readonly #add;

  constructor(private readonly scratch: Sqlite.Database) {
    scratch.exec('create table issues (severity, row, "column", message)');
    this.#add = scratch.prepare('insert into issues values (?, ?, ?, ?)');
  }

  add(issue: Issue): void {
    const { severity, row, column, message } = issue;
    this.kinds.add(issue);
    this.count[severity]++;
    this.#add.run(severity, row, column, message);
  }

  warn(message: string, row: number | null = null, column: string | null = null): void {
    this.add({ severity: 'warning', row, column, message });
  }

  /** Errors first, and then in the sheet's order. */
  *inOrder(): Generator<Issue[]> {
    let batch: Issue[] = [];
    for (const issue of this.scratch
      .prepare<[], Issue>('select * from issues order by severity, row, rowid')
      .iterate()) {
      if (batch.push(issue) < BATCH) continue;
      yield batch;
      batch = [];
    }
    if (batch.length > 0) yield batch;
  }
}
