import { sql } from 'kysely';
import type { Database } from '../../db/database.js';
import { containing } from '../../db/text-match.js';
import { insertRows } from './insert-rows.js';
import type { Taxon, TaxonListSummary, TaxonPage, TaxonSearch } from './taxon.js';

const PAGE_SIZE = 50;

/** The lab's own list of taxa. It is applied as records are read, so it also serves those imported before it. */
export class TaxonList {
  constructor(private readonly db: Database) {}

  summary(): Promise<TaxonListSummary | undefined> {
    return this.db
      .selectFrom('taxon_lists')
      .innerJoin('taxa', 'list_id', 'id')
      .select([
        'file',
        'loaded_at as loadedAt',
        sql<number>`count(*)`.as('taxa'),
        sql<number>`count(aphia_id)`.as('withAphiaId'),
      ])
      .where('in_use', '=', 1)
      .groupBy(['file', 'loaded_at'])
      .executeTakeFirst();
  }

  /** Finds `search` anywhere in a name, or as a whole code or AphiaID. */
  async search({ search, page: wanted }: TaxonSearch): Promise<TaxonPage> {
    const { db } = this;
    const inUse = db.selectFrom('taxon_lists').select('id').where('in_use', '=', 1);
    const matching = db.scans
      .selectFrom('taxa')
      .where('list_id', 'in', inUse)
      .where(sql<boolean>`(${containing(db, sql.ref('name'), search)} or ${search} in (code, cast(aphia_id as text)))`);
    const { found } = await matching.select(sql<number>`count(*)`.as('found')).executeTakeFirstOrThrow();
    const pages = Math.max(1, Math.ceil(found / PAGE_SIZE));
    const page = Math.min(wanted, pages);
    const taxa = await matching
      .select(['name', 'code', 'aphia_id'])
      .orderBy(sql`lower(name)`)
      .orderBy('code')
      .limit(PAGE_SIZE)
      .offset((page - 1) * PAGE_SIZE)
      .execute();
    return { taxa, found, search, page, pages };
  }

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

  replace(file: string, taxa: readonly Taxon[]): Promise<void> {
    return this.db.exclusively('taxon list', async () => {
      await this.remove();
      const { id } = await this.db
        .insertInto('taxon_lists')
        .values({ file, loaded_at: Date.now(), in_use: 1 })
        .returning('id')
        .executeTakeFirstOrThrow();
      const rows = taxa.map(({ name, code, aphia_id }) => [id, name, code, aphia_id]);
      await insertRows(this.db, 'taxa', ['list_id', 'name', 'code', 'aphia_id'], rows);
    });
  }

  /** `sweepImports` frees its space later. */
  async remove(): Promise<void> {
    await this.db.updateTable('taxon_lists').set({ in_use: 0 }).where('in_use', '=', 1).execute();
  }
}
