import type { Database } from '../../db/database.js';
import { Mapping } from './mapping.js';

/** The lab's confirmed mappings, each under the signature of the headers that it was made for. */
export class MappingStore {
  constructor(private readonly db: Database) {}

  async remember(signature: string, mapping: Mapping): Promise<void> {
    const latest = { mapping: JSON.stringify(mapping), confirmed_at: Date.now() };
    await this.db
      .insertInto('mappings')
      .values({ signature, ...latest })
      .onConflict((conflict) => conflict.column('signature').doUpdateSet(latest))
      .execute();
  }

  async recall(signature: string): Promise<Mapping | undefined> {
    const query = this.db.selectFrom('mappings').select('mapping').where('signature', '=', signature);
    const row = await query.executeTakeFirst();
    return row && Mapping.parse(JSON.parse(row.mapping));
  }

  async forget(signature: string): Promise<void> {
    await this.db.deleteFrom('mappings').where('signature', '=', signature).execute();
  }
}
