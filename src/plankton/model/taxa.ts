import { z } from 'zod';
import { accepted, Refusal } from '../../base/refusal.js';
import { quote } from '../../base/wording.js';
import type { Database } from '../../db/database.js';
import { insertWithIds } from '../../db/insert-rows.js';
import { spellingRank, taxonKey } from '../../db/stored-forms.js';
import { type Taxon, type TaxonChange, TaxonName } from './taxon.js';
import { words } from './words.js';

const CHANGES_LISTED = 200;

const Earlier = z.array(
  z.object({ id: z.number(), name: z.string(), merged_into: z.number().nullable(), is_corrected: z.number() }),
);

/** The lab's taxa, across missions. No record is ever rewritten: each keeps its spelling, which leads to a taxon. */
export class Taxa {
  constructor(private readonly db: Database) {}

  async get(id: number): Promise<StoredTaxon> {
    const { name } = await this.db
      .selectFrom('taxa')
      .select('name')
      .where('id', '=', id)
      .where('merged_into', 'is', null)
      .executeTakeFirstOrThrow(() => new Refusal(words.taxonGone(), 'conflict'));
    return new StoredTaxon(this.db, id, name);
  }

  /** The id of each name's spelling, which is added if it is new. Call it with `taxa` held. */
  async spell(names: readonly string[]): Promise<number[]> {
    const { db } = this;
    const best = new Map<string, string>();
    for (const name of names.toSorted((a, b) => spellingRank(b) - spellingRank(a))) {
      if (!best.has(taxonKey(name))) best.set(taxonKey(name), name);
    }
    const stored = db.selectFrom('taxa').select(['id', 'key', 'name', 'is_corrected']);
    const ids = new Map<string, number>();
    for (const { id, key, name, is_corrected } of await stored.where('key', 'in', ['', ...best.keys()]).execute()) {
      const typed = best.get(key) ?? name;
      ids.set(key, id);
      if (is_corrected || spellingRank(typed) <= spellingRank(name)) continue;
      await db.updateTable('taxa').set({ name: typed }).where('id', '=', id).execute();
    }
    const fresh = [...best].filter(([key]) => !ids.has(key));
    const added = await insertWithIds(db, 'taxa', ['key', 'name'], fresh);
    for (const [index, [key]] of fresh.entries()) ids.set(key, added[index] ?? 0);
    return names.map((name) => ids.get(taxonKey(name)) ?? 0);
  }

  /** The name that each merged spelling now means, by its key. */
  async mergedNames(): Promise<Map<string, string>> {
    const merged = this.db.selectFrom('taxa as spelling').innerJoin('taxa', 'taxa.id', 'spelling.merged_into');
    return new Map((await merged.select(['spelling.key', 'taxa.name']).execute()).map(({ key, name }) => [key, name]));
  }

  /** The latest first. */
  changes(): Promise<TaxonChange[]> {
    return this.db
      .selectFrom('taxon_changes')
      .innerJoin('users', 'users.id', 'user_id')
      .select(['taxon_changes.id', 'kind', 'from_name as from', 'to_name as to', 'users.name as by', 'made_at as at'])
      .orderBy('taxon_changes.id', 'desc')
      .limit(CHANGES_LISTED)
      .execute();
  }

  /** Any change can be undone, unless a later one touched the same taxa. */
  undo(changeId: number): Promise<void> {
    const { db } = this;
    return db.exclusively('taxa', async () => {
      const since = db.selectFrom('taxon_changes').selectAll().where('id', '>=', changeId).orderBy('id');
      const [change, ...later] = (await since.execute()).map((row) => ({
        ...row,
        rows: Earlier.parse(JSON.parse(row.earlier)),
      }));
      if (change?.id !== changeId) throw new Refusal(words.alreadyUndone(), 'conflict');
      const next = later.findLast(({ rows }) => rows.some(({ id }) => change.rows.some((row) => row.id === id)));
      if (next)
        throw new Refusal(words.builtUpon({ from: quote(next.from_name), to: quote(next.to_name) }), 'conflict');
      for (const { id, ...row } of change.rows) await db.updateTable('taxa').set(row).where('id', '=', id).execute();
      await db.deleteFrom('taxon_changes').where('id', '=', changeId).execute();
    });
  }
}

export class StoredTaxon implements Taxon {
  constructor(
    private readonly db: Database,
    readonly id: number,
    readonly name: string,
  ) {}

  mergeInto(other: Taxon, userId: number): Promise<Omit<TaxonChange, 'by' | 'at'>> {
    return this.rename(other.name, userId);
  }

  /** A name that already means another taxon merges this one into it. */
  async rename(typed: string, userId: number): Promise<Omit<TaxonChange, 'by' | 'at'>> {
    const { db, id } = this;
    const name = accepted(TaxonName.shape.name, typed);
    return db.exclusively('taxa', async () => {
      const taxa = new Taxa(db);
      const { name: from } = await taxa.get(id);
      if (name === from) throw new Refusal(words.sameName());
      const spelling = db.selectFrom('taxa').select(['id', 'merged_into']).where('key', '=', taxonKey(name));
      const known = await spelling.executeTakeFirst();
      const [spelt = 0] = known ? [known.id] : await taxa.spell([name]);
      const meant = known?.merged_into ?? spelt;
      const earlier = await db
        .selectFrom('taxa')
        .select(['id', 'name', 'merged_into', 'is_corrected'])
        .where((eb) => eb('id', 'in', [id, meant]).or('merged_into', 'in', [id, meant]))
        .execute();
      const ids = earlier.map((row) => row.id);
      const theirs = earlier
        .filter((row) => meant !== id && (row.merged_into ?? row.id) === meant)
        .map((row) => row.id);
      const used = db
        .selectFrom('categories')
        .select('id')
        .where('taxon_id', 'in', [0, ...theirs]);
      const kind = (await used.limit(1).executeTakeFirst()) ? 'merge' : 'rename';
      const root = kind === 'merge' ? meant : spelt;
      await db.updateTable('taxa').set({ merged_into: root }).where('id', 'in', ids).execute();
      const { name: to } = await db
        .updateTable('taxa')
        .set({ merged_into: null, ...(kind === 'rename' && { name, is_corrected: 1 }) })
        .where('id', '=', root)
        .returning('name')
        .executeTakeFirstOrThrow();
      const change = await db
        .insertInto('taxon_changes')
        .values({
          user_id: userId,
          made_at: Date.now(),
          kind,
          from_name: from,
          to_name: to,
          earlier: JSON.stringify(earlier),
        })
        .returning('id')
        .executeTakeFirstOrThrow();
      return { id: change.id, kind, from, to };
    });
  }
}
