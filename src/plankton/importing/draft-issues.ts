import type Sqlite from 'better-sqlite3';
import { type Message, storedMessage, translationsColumn } from '../../base/message.js';
import type { Issue } from '../model/record.js';
import { WarningKinds } from './warning-kinds.js';

const BATCH = 1000;

type Stored = Omit<Issue, 'translations'> & { translations: string | null };

export class DraftIssues {
  readonly count = { error: 0, warning: 0 };
  readonly kinds = new WarningKinds();
  readonly #add;
  readonly #remember;

  constructor(private readonly scratch: Sqlite.Database) {
    scratch.exec(`create table issues (severity, row, "column", message, translations);
      create table subjects (subject primary key) without rowid`);
    this.#add = scratch.prepare('insert into issues values (?, ?, ?, ?, ?)');
    this.#remember = scratch.prepare('insert or ignore into subjects values (?)');
  }

  add(issue: Issue): void {
    this.kinds.add(issue);
    this.count[issue.severity]++;
    this.#add.run(issue.severity, issue.row, issue.column, issue.message, translationsColumn(issue));
  }

  warn(message: Message, row: number | null = null, column: string | null = null): void {
    this.add({ severity: 'warning', row, column, ...message });
  }

  /** True the first time only, for a warning that is not to be repeated. */
  isNews(subject: string): boolean {
    return this.#remember.run(subject).changes > 0;
  }

  /** Errors first, and then in the sheet's order. */
  *inOrder(): Generator<Issue[]> {
    let batch: Issue[] = [];
    const all = this.scratch.prepare<[], Stored>('select * from issues order by severity, row, rowid');
    for (const { message, translations, ...place } of all.iterate()) {
      if (batch.push({ ...place, ...storedMessage(message, translations) }) < BATCH) continue;
      yield batch;
      batch = [];
    }
    if (batch.length > 0) yield batch;
  }
}
