import { type RawBuilder, sql } from 'kysely';
import type { Database } from '../database.js';
import { insertRows, insertWithIds } from '../insert-rows.js';
import { blockColumns, blocksOf, digestOf, sampleSortKey, spellingRank, taxonKey } from '../stored-forms.js';

const PAGE_SIZE = 5000;
const SIGHTING = [
  'station',
  'event',
  'date',
  'latitude',
  'longitude',
  'depth',
  'gear',
  'volume_filtered',
  'tow',
] as const;
const CATEGORY = [
  ...(['taxon', 'modifier', 'stage', 'sex', 'size_fraction', 'measure', 'unit'] as const),
  ...(['taxon_code', 'aphia_id', 'certainty', 'qc_code'] as const),
];
const OWN = ['id', 'split', 'aliquot', 'analysis', 'row', 'first_id', 'comment'] as const;
const KINDS = { 'azmp-zooplankton': 'net', 'azmp-bioness': 'net', 'azmp-phytoplankton': 'bottle' } as const;

type Kind = 'net' | 'bottle' | 'other';
type WideRecord = Record<(typeof SIGHTING | typeof CATEGORY | typeof OWN)[number], unknown> &
  Record<'id' | 'revision_id' | 'mission_id', number> &
  Record<'ended_by' | 'value' | 'split_fraction', number | null> &
  Record<'sample' | 'taxon', string>;

/** Gives each published version of a record its sample, sighting, taxon and category. It keeps its id. */
export async function moveRecords(db: Database): Promise<void> {
  const layouts = await publishedLayouts(db);
  const mover = new Mover(db);
  for (let after: number | undefined = 0; after !== undefined; ) {
    const page: RawBuilder<WideRecord> = sql`select * from wide_records where id > ${after} order by id limit ${PAGE_SIZE}`;
    const { rows } = await page.execute(db);
    await mover.move(
      rows.filter(({ revision_id }) => layouts.has(revision_id)),
      layouts,
    );
    after = rows[PAGE_SIZE - 1]?.id;
  }
  await mover.moveCorrections();

  const listed = sql<{ list_id: number; name: string; code: unknown; aphia_id: unknown }>`select * from wide_taxa`;
  const { rows } = await listed.execute(db);
  const entries = rows.map(({ list_id, name, code, aphia_id }) => [list_id, taxonKey(name), name, code, aphia_id]);
  await insertRows(db, 'listed_taxa', ['list_id', 'key', 'name', 'code', 'aphia_id'], entries);
}

async function publishedLayouts(db: Database): Promise<Map<number, string>> {
  const { rows } = await sql<{ id: number; report: string | null }>`select revisions.id, report
    from revisions join imports on imports.id = import_id where revisions.state = 'published'`.execute(db);
  return new Map(rows.map(({ id, report }) => [id, String(JSON.parse(report ?? '{}').layout)]));
}

class Mover {
  readonly #samples = new Map<string, { id: number; kind: Kind }>();
  readonly #taxa = new Map<string, { id: number; name: string }>();
  readonly #categories = new Map<string, number>();
  readonly #sightings = new Map<string, number>();

  constructor(private readonly db: Database) {}

  async move(records: readonly WideRecord[], layouts: ReadonlyMap<number, string>): Promise<void> {
    const rows: [number, number, number, number | null, number | null, ...unknown[]][] = [];
    for (const record of records) {
      const { revision_id, mission_id, sample, ended_by } = record;
      const said = SIGHTING.map((field) => record[field]);
      const seen = JSON.stringify([revision_id, mission_id, sample, said]);
      const sighting = this.#sightings.get(seen) ?? (await this.#addSighting(record, said, layouts.get(revision_id)));
      this.#sightings.set(seen, sighting);
      const values = CATEGORY.map((field) => record[field]);
      const counted = JSON.stringify(values);
      const category = this.#categories.get(counted) ?? (await this.#addCategory(record.taxon, values));
      this.#categories.set(counted, category);
      const ending = ended_by !== null && layouts.has(ended_by) ? ended_by : null;
      const own = OWN.map((field) => record[field]);
      rows.push([revision_id, sighting, category, record.value, record.split_fraction, ending, ...own]);
    }
    // A sighting that comes again later only gets a second row.
    if (this.#sightings.size > 10 * PAGE_SIZE) this.#sightings.clear();
    const packed = ['revision_id', 'sighting_id', 'category_id', 'value', 'split_fraction'] as const;
    await insertRows(this.db, 'records', [...packed, 'ended_by', ...OWN], rows);
    const ids = records.map(({ id }) => id);
    await insertRows(this.db, 'record_blocks', blockColumns, blocksOf(ids, rows));
  }

  /** A correction was made by name, so it goes to both a net and a bottle that share one. */
  async moveCorrections(): Promise<void> {
    type Correction = { mission_id: number; sample: string } & Record<(typeof SIGHTING)[number], unknown>;
    const { rows } = await sql<Correction>`select * from sample_corrections`.execute(this.db);
    for (const { mission_id, sample, date, latitude, longitude, volume_filtered } of rows) {
      const ids = [true, false].flatMap((isBottle) => this.#samples.get(keyOf(mission_id, sample, isBottle))?.id ?? []);
      if (ids.length === 0) ids.push(await this.#sample(mission_id, sample, 'other'));
      await sql`update samples set date = ${date}, latitude = ${latitude}, longitude = ${longitude},
        volume_filtered = ${volume_filtered}, corrected_at = 0 where id in (${sql.join(ids)})`.execute(this.db);
    }
  }

  async #addSighting(record: WideRecord, said: unknown[], layout = ''): Promise<number> {
    const { mission_id, sample, unit, revision_id } = record;
    const joinsBottle = unit === 'cells/L' && this.#samples.has(keyOf(mission_id, sample, true));
    const kind = Object.entries(KINDS).find(([name]) => name === layout)?.[1] ?? (joinsBottle ? 'bottle' : 'other');
    const isChecklist = Number(layout === 'wide' || layout === 'transposed');
    const row = [revision_id, await this.#sample(mission_id, sample, kind), isChecklist, ...said];
    const columns = ['revision_id', 'sample_id', 'is_checklist', ...SIGHTING] as const;
    const [id = 0] = await insertWithIds(this.db, 'sightings', columns, [row]);
    return id;
  }

  async #sample(mission: number, name: string, kind: Kind): Promise<number> {
    const key = keyOf(mission, name, kind === 'bottle');
    const known = this.#samples.get(key);
    if (known?.kind === 'other' && kind === 'net') {
      known.kind = kind;
      await sql`update samples set kind = 'net' where id = ${known.id}`.execute(this.db);
    }
    if (known) return known.id;
    const row = [mission, name, sampleSortKey(name), kind];
    const [id = 0] = await insertWithIds(this.db, 'samples', ['mission_id', 'name', 'sort_key', 'kind'], [row]);
    this.#samples.set(key, { id, kind });
    return id;
  }

  async #addCategory(name: string, values: unknown[]): Promise<number> {
    const key = taxonKey(name);
    let taxon = this.#taxa.get(key);
    if (!taxon) {
      const [id = 0] = await insertWithIds(this.db, 'taxa', ['key', 'name'], [[key, name]]);
      taxon = { id, name };
      this.#taxa.set(key, taxon);
    } else if (spellingRank(name) > spellingRank(taxon.name)) {
      taxon.name = name;
      await sql`update taxa set name = ${name} where id = ${taxon.id}`.execute(this.db);
    }
    const row = [digestOf(values), taxon.id, ...values];
    const [id = 0] = await insertWithIds(this.db, 'categories', ['key', 'taxon_id', ...CATEGORY], [row]);
    return id;
  }
}

const keyOf = (mission: number, name: string, isBottle: boolean): string => `${mission} ${isBottle} ${name}`;
