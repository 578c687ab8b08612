import { sql } from 'kysely';
import { storedMessage, translationsColumn } from '../../base/message.js';
import { Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import { insertRows } from '../../db/insert-rows.js';
import type { Issue } from './record.js';
import { words } from './words.js';

interface IssuePage {
  readonly issues: Issue[];
  /** Give it as `from` for the next page. */
  readonly next: number | null;
}

/** For a query of `imports`. */
export const issueCount = sql<number>`(select coalesce(max(position) + 1, 0) from import_issues where import_id = imports.id)`;

/** Every issue of a check or an import, by its report's id: errors first, and then in the sheet's order. */
export class ImportIssues {
  constructor(private readonly db: Database) {}

  add(importId: number, from: number, issues: readonly Issue[]): Promise<void> {
    const columns = ['import_id', 'position', 'severity', 'row', 'column', 'message', 'translations'] as const;
    const rows = issues.map((issue, at) => {
      return [importId, from + at, issue.severity, issue.row, issue.column, issue.message, translationsColumn(issue)];
    });
    return insertRows(this.db, 'import_issues', columns, rows);
  }

  /** A check is private to its user; what was imported belongs to the lab. */
  summary(importId: number, userId: number): Promise<{ file: string; count: number }> {
    return this.db
      .selectFrom('imports')
      .select(['file', issueCount.as('count')])
      .where('id', '=', importId)
      .where((eb) => eb('user_id', '=', userId).or('state', '=', 'imported'))
      .executeTakeFirstOrThrow(() => new Refusal(words.checkGone(), 'missing'));
  }

  async page(importId: number, userId: number, from = 0, size = 100): Promise<IssuePage> {
    await this.summary(importId, userId);
    const issues = await this.db
      .selectFrom('import_issues')
      .select(['severity', 'row', 'column', 'message', 'translations'])
      .where('import_id', '=', importId)
      .where('position', '>=', from)
      .orderBy('position')
      .limit(size + 1)
      .execute();
    const worded = issues.map(({ message, translations, ...place }) => ({
      ...place,
      ...storedMessage(message, translations),
    }));
    return { issues: worded.slice(0, size), next: issues.length > size ? from + size : null };
  }

  async *pages(importId: number, userId: number): AsyncGenerator<Issue[]> {
    for (let from: number | null = 0; from !== null; ) {
      const page: IssuePage = await this.page(importId, userId, from, 500);
      yield page.issues;
      from = page.next;
    }
  }
}
