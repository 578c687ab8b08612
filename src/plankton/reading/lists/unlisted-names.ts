import { setImmediate as nextTurn } from 'node:timers/promises';
import { sql } from 'kysely';
import type { Database } from '../../../db/database.js';
import { nearestName } from '../../importing/nearest-name.js';
import { currentVersions } from '../../model/current-records.js';
import { WHOLE_SAMPLE_CODE } from '../../model/record.js';
import type { UnlistedNames } from '../../model/taxon.js';
import { TaxonList } from '../../model/taxon-list.js';

// The search for each one's nearest match goes through the whole list.
const MOST_NAMES = 300;

export async function unlistedNames(db: Database): Promise<UnlistedNames> {
  const listed = new Map((await new TaxonList(db).names()).map((name) => [name.toLowerCase(), name]));
  const stored = await currentVersions(db.scans)
    .select(['taxon as name', sql<number>`count(*)`.as('records')])
    .where((eb) => eb('taxon_code', 'is', null).or('taxon_code', '<>', WHOLE_SAMPLE_CODE))
    .groupBy('taxon')
    .orderBy(sql`lower(taxon)`)
    .execute();
  const unlisted = stored.filter(({ name }) => !listed.has(name.toLowerCase()));
  const names = [];
  for (const { name, records } of unlisted.slice(0, MOST_NAMES)) {
    const nearest = nearestName(name.toLowerCase(), listed.keys());
    names.push({ name, records, nearest: nearest && listed.get(nearest) });
    await nextTurn();
  }
  return { count: unlisted.length, names: names.sort((a, b) => Number(!a.nearest) - Number(!b.nearest)) };
}
