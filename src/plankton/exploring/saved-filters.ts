import { Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import { naturalOrder } from '../model/natural-order.js';
import { decodeQuery, encodeQuery, type RecordQuery } from './record-query.js';
import type { SavedFilter } from './saved-filter.js';
import { words } from './words.js';

export class SavedFilters {
  constructor(private readonly db: Database) {}

  async list(userId: number): Promise<SavedFilter[]> {
    const rows = await this.db
      .selectFrom('saved_filters')
      .select(['id', 'name', 'query'])
      .where('user_id', '=', userId)
      .execute();
    return rows.map((row) => ({ ...row, query: decodeQuery(row.query) })).sort((a, b) => naturalOrder(a.name, b.name));
  }

  /** Replaces the user's set of the same name, if there is one. */
  async save(userId: number, name: string, query: RecordQuery): Promise<SavedFilter> {
    if (query.filters.length === 0) throw new Refusal(words.nothingToSave());
    const encoded = { query: encodeQuery(query) };
    const { id } = await this.db
      .insertInto('saved_filters')
      .values({ user_id: userId, name, ...encoded })
      .onConflict((sameName) => sameName.columns(['user_id', 'name']).doUpdateSet(encoded))
      .returning('id')
      .executeTakeFirstOrThrow();
    return { id, name, query };
  }

  async remove(userId: number, id: number): Promise<void> {
    const { numDeletedRows } = await this.db
      .deleteFrom('saved_filters')
      .where('user_id', '=', userId)
      .where('id', '=', (eb) => eb.cast<number>(eb.val(id), 'bigint'))
      .executeTakeFirstOrThrow();
    if (numDeletedRows === 0n) throw new Refusal(words.savedGone(), 'missing');
  }
}
