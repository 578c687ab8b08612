import type { Database } from '../../db/database.js';
import { type Block, IdSet, type PackedRecords } from '../model/packed-records.js';
import { narrowed, type Scope } from './conditions.js';

/** The records that pass some filters. Each filter is tested once for each sighting or category, not for each record. */
export class Selection {
  private constructor(
    readonly records: PackedRecords,
    /** Each is missing where every one passes. */
    readonly sightings: IdSet | undefined,
    readonly categories: IdSet | undefined,
    readonly versions: IdSet | undefined,
  ) {}

  static async of(db: Database, records: PackedRecords, scope: Scope): Promise<Selection> {
    const { sightings, categories, versions } = narrowed(db, scope);
    const sets = await Promise.all([sightings, categories, versions].map((ids) => ids && IdSet.of(db, ids)));
    return new Selection(records, sets[0], sets[1], sets[2]);
  }

  /** Mostly in the order of storing. */
  async each(visit: (id: number, sighting: number, category: number) => void): Promise<void> {
    if ([this.sightings, this.categories, this.versions].some((passing) => passing?.size === 0)) return;
    const { sightings, categories, versions } = this;
    const ended = this.records.ended.size > 0 ? this.records.ended : undefined;
    await this.records.walk((block: Block) => {
      for (let at = 0; at < block.ids.length; at++) {
        const sighting = block.sightings[at] ?? 0;
        const category = block.categories[at] ?? 0;
        if (sightings?.has(sighting) === false || categories?.has(category) === false) continue;
        const id = block.ids[at] ?? 0;
        if (!ended?.has(id) && versions?.has(id) !== false) visit(id, sighting, category);
      }
    });
  }

  /** How many there are, and the lowest few ids above `after`. */
  async first(most: number, after = 0): Promise<{ count: number; ids: number[] }> {
    const ids: number[] = [];
    let count = 0;
    let below = Number.POSITIVE_INFINITY;
    await this.each((id) => {
      count++;
      if (id <= after || id >= below || ids.push(id) < most) return;
      ids.sort((a, b) => a - b).splice(most);
      below = ids.at(-1) ?? below;
    });
    return { count, ids };
  }
}

/** Reads a table that may be long without holding up the event loop. */
export async function* inPages<Row>(page: (after: number) => Promise<Row[]>, idOf: (row: Row) => number) {
  for (let rows = await page(0), last = rows.at(-1); last; rows = await page(idOf(last)), last = rows.at(-1))
    yield rows;
}
