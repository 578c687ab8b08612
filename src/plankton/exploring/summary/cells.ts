import type { Database } from '../../../db/database.js';
import { scanAsJson } from '../../../db/scan-as-json.js';
import { type CurrentSighting, categories, sightings } from '../../model/current-records.js';
import { SYNTHETIC_MISSION } from '../../model/mission.js';
import type { Block, PackedRecords } from '../../model/packed-records.js';
import { WHOLE_SAMPLE_CODE } from '../../model/record.js';
import { narrowed, type Scope } from '../conditions.js';
import { isAmount, type Quantity } from '../quantity.js';
import { inPages, Selection } from '../selection.js';
import { type CellTaxon, type Counted, grouping } from './grouping.js';
import type { Summary } from './summary.js';

const ROWS_A_PAGE = 2000;
const PLACE = [
  ...(['sample_id', 'sample_kind', 'is_checklist', 'volume_filtered', 'mission', 'sample'] as const),
  ...(['station', 'date', 'latitude', 'longitude', 'depth'] as const),
];

/** Where and when some rows say that their sample was taken. */
export type Place = { id: number } & Pick<CurrentSighting, (typeof PLACE)[number]>;

/** The records in all the cells, by column: a million small arrays would cost more than all the arithmetic. */
export interface Entries {
  /** By the id of the category. */
  readonly counted: (Counted | undefined)[];
  readonly categories: Int32Array;
  /** Its value for the whole sample, or NaN if it fails a filter on the record's own fields, such as its value. */
  readonly amounts: Float64Array;
  readonly next: Int32Array;
}

/** What one sighting of a sample holds of one series. It exists once any record there has a value. */
export interface Cell {
  readonly place: Place;
  readonly series: Series;
  /** The sighting's cell of another series. It has few, so a chain of them is quicker to search than a map. */
  readonly sibling: Cell | undefined;
  /** How many of its records pass the filters on what was counted. They are a chain of entries, from `first` to `last`. */
  size: number;
  first: number;
  last: number;
  sum: number;
  /** Whether any record here passes every filter. */
  isFound: boolean;
}

/** Values that may be put in one chart. */
export interface Series extends Quantity {
  /** The name of a whole-sample weight, or null for the taxa. */
  readonly weight: string | null;
  readonly isAmount: boolean;
  readonly cells: Cell[];
  readonly entries: Entries;
  /** Whether any of its categories passes the filters. */
  isWanted: boolean;
  valueless: number;
  unsplit: number;
}

export interface Gathered extends Pick<Summary, 'records' | 'synthetic' | 'samples' | 'taxa'> {
  series: Series[];
}

interface Kind extends Counted {
  readonly series: Series;
  readonly taxonId: number;
  readonly isWanted: boolean;
  isFound: boolean;
}

/**
 * A mean is over every sample that was examined, not only those in which the taxon turned up. So the filters on
 * samples say which cells there are, and the others only what is in them.
 */
export async function gatherCells(
  db: Database,
  records: PackedRecords,
  scope: Scope,
  rank: CellTaxon['column'] = 'taxon',
): Promise<Gathered> {
  const [{ categories: wanted, versions }, room, places] = await Promise.all([
    Selection.of(db, records, { filters: scope.filters }),
    records.size(),
    placesBySighting(db, scope),
  ]);
  const kinds: (Kind | undefined)[] = [];
  const entries = {
    counted: kinds,
    categories: new Int32Array(room),
    amounts: new Float64Array(room),
    next: new Int32Array(room),
  };
  await addKinds(db, rank, entries, (id) => wanted?.has(id) !== false);
  let entry = 0;
  const found = new Int32Array(places.length);
  const { ended } = records;
  const latestCells = places.map((): Cell | undefined => undefined);

  const visit = ({ ids, sightings, categories, values, fractions }: Block): void => {
    for (let at = 0; at < ids.length; at++) {
      const place = places[sightings[at] ?? 0];
      const kind = kinds[categories[at] ?? 0];
      if (!place || !kind?.series.isWanted || ended.has(ids[at] ?? 0)) continue;
      const { series } = kind;
      const isFound = kind.isWanted && versions?.has(ids[at] ?? 0) !== false;
      if (isFound) {
        kind.isFound = true;
        found[place.id] = (found[place.id] ?? 0) + 1;
      }
      const value = values[at] ?? 0;
      if (Number.isNaN(value)) {
        series.valueless += Number(isFound);
        continue;
      }
      const cell = cellOf(series, place, latestCells);
      if (!kind.isWanted) continue;
      const amount = series.isAmount ? value / (fractions[at] || 1) : value;
      entries.categories[entry] = categories[at] ?? 0;
      entries.amounts[entry] = isFound ? amount : Number.NaN;
      if (cell.size++ === 0) cell.first = entry;
      else entries.next[cell.last] = entry;
      cell.last = entry++;
      if (!isFound) continue;
      cell.sum += amount;
      cell.isFound = true;
      if (Number.isNaN(fractions[at])) series.unsplit++;
    }
  };
  await records.walk(visit, { values: true });

  const foundKinds = kinds.flatMap((kind) => (kind?.isFound ? kind : []));
  return {
    ...extentOf(places, found),
    taxa: new Set(foundKinds.flatMap(({ series, taxonId }) => (series.weight === null ? taxonId : []))).size,
    series: [...new Set(foundKinds.map(({ series }) => series))],
  };
}

function cellOf(series: Series, place: Place, latest: (Cell | undefined)[]): Cell {
  const sibling = latest[place.id];
  for (let cell = sibling; cell; cell = cell.sibling) if (cell.series === series) return cell;
  const cell = { place, series, sibling, size: 0, first: 0, last: 0, sum: 0, isFound: false };
  latest[place.id] = cell;
  series.cells.push(cell);
  return cell;
}

function extentOf(places: (Place | undefined)[], found: Int32Array): Omit<Gathered, 'taxa' | 'series'> {
  const samples = new Set<number>();
  let [records, synthetic] = [0, 0];
  found.forEach((count, id) => {
    const place = count > 0 && places[id];
    if (!place) return;
    samples.add(place.sample_id);
    records += count;
    if (place.mission === SYNTHETIC_MISSION) synthetic += count;
  });
  return { records, synthetic, samples: samples.size };
}

async function placesBySighting(db: Database, scope: Scope): Promise<(Place | undefined)[]> {
  const all = sightings(db).select('sighting_id as id').select(PLACE).where(narrowed(db, scope).ofSighting);
  const highest = db.scans.selectFrom('sightings').select(({ fn }) => fn.max('id').as('id'));
  const last = (await highest.executeTakeFirst())?.id ?? 0;
  const page = (after: number): Promise<Place[]> => {
    const some = all.where('sighting_id', '>', after).where('sighting_id', '<=', after + ROWS_A_PAGE);
    return scanAsJson<Place>(db, some.orderBy('sighting_id'), ['id', ...PLACE]);
  };
  const places: (Place | undefined)[] = [];
  // Ranges of ids, unlike pages that follow on from each other, can be read two at a time.
  for (let after = 0; after < last; after += 2 * ROWS_A_PAGE) {
    for (const rows of await Promise.all([page(after), page(after + ROWS_A_PAGE)]))
      for (const place of rows) placeAt(places, place.id, place);
  }
  return places;
}

async function addKinds(
  db: Database,
  rank: CellTaxon['column'],
  entries: Entries & { counted: (Kind | undefined)[] },
  isWanted: (id: number) => boolean,
): Promise<void> {
  const all = categories(db.scans)
    .select(['category_id as id', 'taxon_id', 'taxon_name', 'taxon_code', 'aphia_id', 'stage', 'measure', 'unit'])
    .orderBy('category_id')
    .limit(ROWS_A_PAGE);
  const [allSeries, countedAs] = [new Map<string, Series>(), await grouping(db, rank)];
  for await (const rows of inPages(
    (after) => all.where('category_id', '>', after).execute(),
    ({ id }) => id,
  )) {
    for (const row of rows) {
      const { id, taxon_id: taxonId, taxon_name: name, taxon_code, measure, unit } = row;
      const quantity = { measure, unit, weight: taxon_code === WHOLE_SAMPLE_CODE ? name : null };
      const key = JSON.stringify(quantity);
      const series = allSeries.get(key) ?? {
        measure,
        unit,
        weight: quantity.weight,
        isAmount: isAmount(quantity),
        cells: [],
        entries,
        isWanted: false,
        valueless: 0,
        unsplit: 0,
      };
      allSeries.set(key, series);
      series.isWanted ||= isWanted(id);
      const { taxon, stage } = countedAs(row);
      placeAt(entries.counted, id, { series, taxonId, taxon, stage, isWanted: isWanted(id), isFound: false });
    }
  }
}

// An array with a long gap in it becomes a hash table, which is far slower to look a million records up in.
function placeAt<T>(items: (T | undefined)[], index: number, item: T): void {
  while (items.length < index) items.push(undefined);
  items.push(item);
}
