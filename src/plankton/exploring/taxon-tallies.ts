import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Database } from '../../db/database.js';
import { taxonKey } from '../../db/stored-forms.js';
import { categories } from '../model/current-records.js';
import { naturalOrder } from '../model/natural-order.js';
import { PackedRecords } from '../model/packed-records.js';
import { WHOLE_SAMPLE_CODE } from '../model/record.js';
import type { TalliedTaxon, TaxonPage, TaxonSearch, UnlistedNames } from '../model/taxon.js';
import { TaxonList } from '../model/taxon-list.js';
import { inPages, Selection } from './selection.js';

const PAGE_SIZE = 50;
const ROWS_A_PAGE = 4000;
// The search for each one's nearest match goes through the whole list.
const MOST_UNLISTED = 300;

interface Tally {
  id: number;
  name: string;
  records: number;
  samples: Set<number>;
  spellings: Set<string>;
  aphiaIds: Set<number>;
  lacksAphiaId?: boolean;
}

/** Every taxon that has a record, by name. The whole-sample weights are not taxa. */
export function taxaInRecords(db: Database): Promise<TalliedTaxon[]> {
  return PackedRecords.read(db, async (records) => {
    const [sampleOf, kinds] = await Promise.all([samplesBySighting(db), kindsByCategory(db)]);
    const selection = await Selection.of(db, records, { filters: [] });
    await selection.each((_, sighting, category) => {
      const kind = kinds[category];
      if (!kind) return;
      kind.isUsed = true;
      kind.tally.records++;
      kind.tally.samples.add(sampleOf[sighting] ?? 0);
    });
    const tallies = new Set<Tally>();
    for (const kind of kinds) {
      if (!kind?.isUsed) continue;
      tallies.add(kind.tally);
      if (kind.typed !== kind.tally.name) kind.tally.spellings.add(kind.typed);
      if (kind.aphiaId === null) kind.tally.lacksAphiaId = true;
      else kind.tally.aphiaIds.add(kind.aphiaId);
    }
    return [...tallies]
      .map((it) => ({
        ...it,
        samples: it.samples.size,
        spellings: [...it.spellings].sort(),
        aphiaIds: [...it.aphiaIds],
      }))
      .sort((a, b) => naturalOrder(a.name, b.name));
  });
}

/** Finds `search` in any spelling, or as a whole AphiaID. */
export async function searchTaxa(
  db: Database,
  { search, page: wanted }: TaxonSearch,
): Promise<TaxonPage<TalliedTaxon>> {
  const key = taxonKey(search);
  const found = (await taxaInRecords(db)).filter(
    ({ name, spellings, aphiaIds }) =>
      [name, ...spellings].some((spelling) => taxonKey(spelling).includes(key)) || aphiaIds.includes(Number(search)),
  );
  const pages = Math.max(1, Math.ceil(found.length / PAGE_SIZE));
  const page = Math.min(wanted, pages);
  return { taxa: found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE), found: found.length, search, page, pages };
}

export async function unlistedNames(db: Database): Promise<UnlistedNames> {
  const listed = await new TaxonList(db).lookUp();
  const unlisted = (await taxaInRecords(db)).filter(({ name }) => !listed.has(name));
  const names = [];
  for (const taxon of unlisted.slice(0, MOST_UNLISTED)) {
    names.push({ ...taxon, nearest: listed.nearestTo(taxon.name) });
    await nextTurn();
  }
  return { count: unlisted.length, names: names.sort((a, b) => Number(!a.nearest) - Number(!b.nearest)) };
}

async function samplesBySighting(db: Database): Promise<number[]> {
  const all = db.scans.selectFrom('sightings').select(['id', 'sample_id']).orderBy('id').limit(ROWS_A_PAGE);
  const samples: number[] = [];
  for await (const rows of inPages(
    (after) => all.where('id', '>', after).execute(),
    ({ id }) => id,
  )) {
    for (const { id, sample_id } of rows) samples[id] = sample_id;
  }
  return samples;
}

async function kindsByCategory(db: Database) {
  const all = categories(db.scans)
    .select(['category_id as id', 'taxon_id', 'taxon_name', 'typed_taxon', 'aphia_id'])
    .where((eb) => eb('taxon_code', 'is', null).or('taxon_code', '<>', WHOLE_SAMPLE_CODE))
    .orderBy('category_id')
    .limit(ROWS_A_PAGE);
  const tallies = new Map<number, Tally>();
  const kinds: ({ tally: Tally; typed: string; aphiaId: number | null; isUsed: boolean } | undefined)[] = [];
  for await (const rows of inPages(
    (after) => all.where('category_id', '>', after).execute(),
    ({ id }) => id,
  )) {
    for (const { id, taxon_id, taxon_name: name, typed_taxon, aphia_id } of rows) {
      const none = {
        records: 0,
        samples: new Set<number>(),
        spellings: new Set<string>(),
        aphiaIds: new Set<number>(),
      };
      const tally = tallies.get(taxon_id) ?? { id: taxon_id, name, ...none };
      tallies.set(taxon_id, tally);
      kinds[id] = { tally, typed: typed_taxon, aphiaId: aphia_id, isUsed: false };
    }
  }
  return kinds;
}
