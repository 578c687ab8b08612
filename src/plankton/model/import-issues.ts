import { sql } from 'kysely';
import { Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import type { Issue } from './record.js';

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

  /** A check is private to its user; what was imported belongs to the lab. */
  summary(importId: number, userId: number): Promise<{ file: string; count: number }> {
    return this.db
      .selectFrom('imports')
      .select(['file', issueCount.as('count')])
      .where('id', '=', importId)
      .where((eb) => eb('user_id', '=', userId).or('state', '=', 'imported'))
      .executeTakeFirstOrThrow(() => new Refusal('That check is no longer kept. Check the file again.', 'missing'));
  }

  async page(importId: number, userId: number, from = 0, size = 100): Promise<IssuePage> {
    await this.summary(importId, userId);
    const issues = await this.db
      .selectFrom('import_issues')
      .select(['severity', 'row', 'column', 'message'])
      .where('import_id', '=', importId)
      .where('position', '>=', from)
      .orderBy('position')
      .limit(size + 1)
      .execute();
    return { issues: issues.slice(0, size), next: issues.length > size ? from + size : null };
  }

  async *pages(importId: number, userId: number): AsyncGenerator<Issue[]> {
    for (let from: number | null = 0; from !== null; ) {
      const page: IssuePage = await this.page(importId, userId, from, 500);
      yield page.issues;
      from = page.next;
    }
  }
}
