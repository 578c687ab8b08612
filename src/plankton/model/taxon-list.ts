import { sql } from 'kysely';
import type { Database } from '../../db/database.js';
import { insertRows } from '../../db/insert-rows.js';
import { taxonKey } from '../../db/stored-forms.js';
import { containing } from '../../db/text-match.js';
import { nearestName } from './nearest-name.js';
import type { ListedTaxon, TaxonListSummary, TaxonPage, TaxonSearch } from './taxon.js';

const PAGE_SIZE = 50;

/** The lab's own list of taxa. It is applied as records are read, so it also serves those imported before it. */
export class TaxonList {
  constructor(private readonly db: Database) {}

  summary(): Promise<TaxonListSummary | undefined> {
    return this.db
      .selectFrom('taxon_lists')
      .innerJoin('listed_taxa', 'list_id', 'id')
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
      .selectFrom('listed_taxa')
      .where('list_id', 'in', inUse)
      .where(sql<boolean>`(${containing(db, sql.ref('name'), search)} or ${search} in (code, cast(aphia_id as text)))`);
    const { found } = await matching.select(sql<number>`count(*)`.as('found')).executeTakeFirstOrThrow();
    const pages = Math.max(1, Math.ceil(found / PAGE_SIZE));
    const page = Math.min(wanted, pages);
    const taxa = await matching
      .select(['name', 'code', 'aphia_id'])
      .orderBy('key')
      .orderBy('code')
      .limit(PAGE_SIZE)
      .offset((page - 1) * PAGE_SIZE)
      .execute();
    return { taxa, found, search, page, pages };
  }

  async names(from = this.db.scans): Promise<string[]> {
    const inUse = this.db.selectFrom('taxon_lists').select('id').where('in_use', '=', 1);
    const taxa = await from
      .selectFrom('listed_taxa')
      .select('name')
      .where('list_id', 'in', inUse)
      .orderBy('key')
      .execute();
    return taxa.map(({ name }) => name);
  }

  /** An import has its thread to itself, so it reads `from` its own connection and spares the memory of another. */
  async lookUp(from = this.db.scans): Promise<ListedNames> {
    return new ListedNames(await this.names(from));
  }

  replace(file: string, taxa: readonly ListedTaxon[]): Promise<void> {
    return this.db.exclusively('taxon list', async () => {
      await this.remove();
      const { id } = await this.db
        .insertInto('taxon_lists')
        .values({ file, loaded_at: Date.now(), in_use: 1 })
        .returning('id')
        .executeTakeFirstOrThrow();
      const rows = taxa.map(({ name, code, aphia_id }) => [id, taxonKey(name), name, code, aphia_id]);
      await insertRows(this.db, 'listed_taxa', ['list_id', 'key', 'name', 'code', 'aphia_id'], rows);
    });
  }

  /** `sweepImports` frees its space later. */
  async remove(): Promise<void> {
    await this.db.updateTable('taxon_lists').set({ in_use: 0 }).where('in_use', '=', 1).execute();
  }
}

/** The list's names, whatever their case and spacing. */
export class ListedNames {
  readonly #keys: ReadonlySet<string>;
  readonly #bySmallLetters: ReadonlyMap<string, string>;

  constructor(names: readonly string[]) {
    this.#keys = new Set(names.map(taxonKey));
    this.#bySmallLetters = new Map(names.map((name) => [name.toLowerCase(), name]));
  }

  get isEmpty(): boolean {
    return this.#keys.size === 0;
  }

  has(name: string): boolean {
    return this.#keys.has(taxonKey(name));
  }

  nearestTo(name: string): string | undefined {
    return this.#bySmallLetters.get(nearestName(name.toLowerCase(), this.#bySmallLetters.keys()) ?? '');
  }
}
