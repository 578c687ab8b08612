import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Expression, sql } from 'kysely';
import type { Database } from '../../db/database.js';
import { unpackIds, unpackNumbers } from '../../db/stored-forms.js';
import { idList } from './current-records.js';

// Few enough that walking them holds up the event loop for only a millisecond or two.
const BLOCKS_A_PAGE = 48;
// SQLite drops the joins that a query has no use for, but not from an aggregate. A limit keeps the two apart.
const NO_LIMIT = sql.lit(2 ** 31 - 1);

/** Some versions of records, by column. NaN stands for null. */
export interface Block {
  readonly ids: Int32Array;
  readonly sightings: Int32Array;
  readonly categories: Int32Array;
  readonly values: Float64Array;
  readonly fractions: Float64Array;
}

/** The records as they stood at one moment, for counting and adding up. They are read in a scan, a page at a time. */
export class PackedRecords {
  private constructor(
    private readonly db: Database,
    readonly revisions: readonly number[],
    /** The versions in the blocks that are no longer current. */
    readonly ended: IdSet,
  ) {}

  /** Runs `work` again if an import was undone meanwhile, since its rows may have been swept away under it. */
  static async read<T>(db: Database, work: (records: PackedRecords) => Promise<T>): Promise<T> {
    const published = async (): Promise<IdSet> =>
      IdSet.of(db, db.selectFrom('revisions').select('id').where('state', '=', 'published'));
    for (;;) {
      const revisions = [...(await published())];
      const ended = db.selectFrom('records').select('id').where('ended_by', 'in', idList(revisions));
      const result = await work(new PackedRecords(db, revisions, await IdSet.of(db, ended)));
      const standing = await published();
      if (revisions.every((id) => standing.has(id))) return result;
    }
  }

  /** How many versions the blocks hold, ended ones included. */
  async size(): Promise<number> {
    const blocks = this.db.scans.selectFrom('record_blocks').where('revision_id', 'in', idList(this.revisions));
    return (await blocks.select(sql<number>`coalesce(sum(size), 0)`.as('size')).executeTakeFirstOrThrow()).size;
  }

  /** Without `values`, the blocks have no values or fractions, and are quicker to read. */
  async walk(visit: (block: Block) => void, { values = false } = {}): Promise<void> {
    const page = this.db.scans
      .selectFrom('record_blocks')
      .select(['id', 'ids', 'sightings', 'categories'])
      .$if(values, (some) => some.select(['amounts', 'fractions']))
      // The plus keeps SQLite off the index of revisions, by which each page would sort them all.
      .where(sql<number>`+revision_id`, 'in', idList(this.revisions))
      .orderBy('id')
      .limit(BLOCKS_A_PAGE);
    for (let rows = await page.execute(); rows.length > 0; ) {
      const last = rows[BLOCKS_A_PAGE - 1];
      const next = last ? page.where('id', '>', last.id).execute() : Promise.resolve([]);
      next.catch(() => {});
      for (const { ids, sightings, categories, amounts, fractions } of rows) {
        visit({
          ids: unpackIds(ids),
          sightings: unpackIds(sightings),
          categories: unpackIds(categories),
          values: unpackNumbers(amounts),
          fractions: unpackNumbers(fractions),
        });
      }
      rows = await next;
      // Node hands over a thread's waiting answers one after another, with no turn for requests in between.
      await nextTurn();
    }
  }
}

/** A bit for each id. */
export class IdSet {
  size = 0;
  #bits = new Uint8Array(64);

  /** From a query with a column `id`. They leave the scan as one string, which is much cheaper than as rows. */
  static async of(db: Database, query: Expression<unknown>): Promise<IdSet> {
    const all = sql<{
      ids: string | null;
    }>`select string_agg(cast(id as text), ',') as ids from (select id from ${query} as found limit ${NO_LIMIT}) as few`;
    const text = (await all.execute(db.scans)).rows[0]?.ids ?? '';
    const set = new IdSet();
    for (let at = 0; at < text.length; at++) {
      let id = 0;
      for (; at < text.length && text[at] !== ','; at++) id = id * 10 + text.charCodeAt(at) - 48;
      set.add(id);
    }
    return set;
  }

  add(id: number): void {
    if (this.has(id)) return;
    if (id >> 3 >= this.#bits.length) {
      const wider = new Uint8Array(id >> 2);
      wider.set(this.#bits);
      this.#bits = wider;
    }
    this.#bits[id >> 3] = (this.#bits[id >> 3] ?? 0) | (1 << (id & 7));
    this.size++;
  }

  has(id: number): boolean {
    return id >> 3 < this.#bits.length && ((this.#bits[id >> 3] ?? 0) & (1 << (id & 7))) !== 0;
  }

  /** In rising order. */
  *[Symbol.iterator](): Generator<number> {
    for (let id = 0; id < this.#bits.length * 8; id++) if (this.has(id)) yield id;
  }
}
