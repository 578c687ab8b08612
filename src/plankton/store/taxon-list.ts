import type { Database } from '../../db/database.js';

/** The lab's own list of taxa. */
export class TaxonList {
  constructor(private readonly db: Database) {}

  async names(): Promise<string[]> {
    const inUse = this.db.selectFrom('taxon_lists').select('id').where('in_use', '=', 1);
    const taxa = await this.db
      .selectFrom('taxa')
      .select('name')
      .where('list_id', 'in', inUse)
      .orderBy('name')
      .execute();
    return taxa.map(({ name }) => name);
  }
}
