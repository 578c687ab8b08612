import { type Kysely, type SelectQueryBuilder, sql } from 'kysely';
import type { Schema } from '../../db/schema.js';
import type { Rank } from './rank.js';

/** What WoRMS says of one AphiaID. */
export type Classification = Readonly<Schema['classifications']>;

const BATCH = 200;

export const UNCLASSIFIED = {
  ...{ authority: null, status: null, rank: null, accepted_id: null, accepted_name: null },
  ...{ kingdom: null, phylum: null, class: null, order: null, family: null, genus: null },
};

/** By AphiaID. An id that a sheet gave has none until WoRMS has been asked. */
export async function classifications(db: Kysely<Schema>): Promise<ReadonlyMap<number, Classification>> {
  const rows = await db.selectFrom('classifications').selectAll().execute();
  return new Map(rows.map((row) => [row.aphia_id, row]));
}

/** Each AphiaID with its genus, say, as `name`. A superseded name has that of the accepted one. */
export function lineages(
  db: Kysely<Schema>,
  rank: Rank,
): SelectQueryBuilder<Schema, never, { aphia_id: number; name: string | null }> {
  const name = sql<string | null>`case when accepted.kingdom is null
    then ${sql.ref(`own.${rank}`)} else ${sql.ref(`accepted.${rank}`)} end`;
  return db
    .selectFrom('classifications as own')
    .leftJoin('classifications as accepted', 'accepted.aphia_id', 'own.accepted_id')
    .select(['own.aphia_id', name.as('name')]);
}

/** The same by AphiaID, for those that have a name at this rank. */
export async function namesAt(db: Kysely<Schema>, rank: Rank): Promise<ReadonlyMap<number | null, string>> {
  const rows = await lineages(db, rank).execute();
  return new Map(rows.flatMap(({ aphia_id, name }) => (name === null ? [] : [[aphia_id, name]])));
}

/** The service's word replaces what is known. Any other source may be partial or old, so it only fills gaps. */
export async function keepClassifications(
  db: Kysely<Schema>,
  found: readonly (Pick<Classification, 'aphia_id' | 'name'> & Partial<Classification>)[],
  manner: 'replace' | 'fill' = 'replace',
): Promise<void> {
  const rows = [...new Map(found.map((each) => [each.aphia_id, { ...UNCLASSIFIED, ...each }])).values()];
  const changes = Object.fromEntries(
    ['name', ...Object.keys(UNCLASSIFIED)].map((column) => {
      const [known, given] = [sql.ref(`classifications.${column}`), sql.ref(`excluded.${column}`)];
      return [column, manner === 'replace' ? given : sql`coalesce(${known}, ${given})`];
    }),
  );
  for (let start = 0; start < rows.length; start += BATCH) {
    await db
      .insertInto('classifications')
      .values(rows.slice(start, start + BATCH))
      .onConflict((known) => known.column('aphia_id').doUpdateSet(changes))
      .execute();
  }
}
