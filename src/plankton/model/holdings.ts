import { type Selectable, sql } from 'kysely';
import type { Database } from '../../db/database.js';
import type { Schema } from '../../db/schema.js';
import { sampleSortKey } from '../../db/stored-forms.js';
import { idList, stands } from './current-records.js';
import type { SampleKind } from './record.js';
import { type Content, categoryFields, ownFields, sightingFields } from './versions.js';

export interface HeldVersion extends Content {
  id: number;
  revision_id: number;
  sighting_id: number;
  category_id: number;
  row: number;
}

/** One record through its versions. It has no `current` one where a person has withdrawn it. */
export interface HeldRecord {
  readonly firstId: number;
  current: HeldVersion | undefined;
  /** As a sheet last gave it, which is not `current` once a person has had a hand in it. */
  said: HeldVersion;
}

export type HeldState = Selectable<Schema['sample_states']>;

export interface HeldSample {
  readonly id: number;
  readonly name: string;
  readonly kind: SampleKind;
  readonly isCorrected: boolean;
  /** None while it is not in its mission, as after an undo. */
  readonly state: HeldState | undefined;
  /** Oldest first. */
  readonly records: HeldRecord[];
}

/** Every version of every record as it was stored, with no correction of its sample or taxon. */
export function storedVersions(db: Database) {
  return db
    .selectFrom('records')
    .innerJoin('sightings', 'sightings.id', 'sighting_id')
    .innerJoin('categories', 'categories.id', 'category_id')
    .select([
      'records.id',
      'records.revision_id',
      'sighting_id',
      'category_id',
      'sample_id',
      'row',
      'first_id',
      'ended_by',
    ])
    .select([...ownFields, ...categoryFields, ...sightingFields]);
}

/** What a mission holds, a few samples at a time, for whatever is about to change it. */
export class Holdings {
  private constructor(
    private readonly db: Database,
    private readonly missionId: number,
    /** The published ones, by id. */
    readonly revisions: ReadonlyMap<number, { reason: string | null; digest: string | null }>,
  ) {}

  static async of(db: Database, missionId: number): Promise<Holdings> {
    const published = await db
      .selectFrom('revisions')
      .innerJoin('imports', 'imports.id', 'import_id')
      .select(['revisions.id', 'reason', 'digest'])
      .where('mission_id', '=', missionId)
      .where('revisions.state', '=', 'published')
      .execute();
    return new Holdings(db, missionId, new Map(published.map((revision) => [revision.id, revision])));
  }

  /** The revisions that came from the table with this digest. */
  revisionsFrom(table: string | null): number[] {
    return [...this.revisions].flatMap(([id, { digest }]) => (digest !== null && digest === table ? id : []));
  }

  async named(names: readonly string[]): Promise<HeldSample[]> {
    const alike = await this.db
      .selectFrom('samples')
      .select(['id', 'name'])
      .where('mission_id', '=', this.missionId)
      .where('sort_key', 'in', names.map(sampleSortKey))
      .execute();
    return this.withIds(alike.filter(({ name }) => names.includes(name)).map(({ id }) => id));
  }

  async withIds(ids: readonly number[]): Promise<HeldSample[]> {
    if (ids.length === 0) return [];
    const { db } = this;
    const wanted = idList(ids);
    const samples = await db.selectFrom('samples').selectAll().where('id', 'in', wanted).orderBy('id').execute();
    const standing = db.selectFrom('sample_states').selectAll().where(stands('sample_states'));
    const states = await standing.where('sample_id', 'in', wanted).execute();
    const records = new Map(ids.map((id) => [id, new Map<number, HeldRecord & { isGone?: boolean }>()]));
    const versions = await storedVersions(db).where('sample_id', 'in', wanted).execute();
    for (const version of versions.sort((a, b) => a.id - b.id)) {
      const [made, ending] = [this.revisions.get(version.revision_id), this.revisions.get(version.ended_by ?? 0)];
      const [firstId, held] = [version.first_id ?? version.id, records.get(version.sample_id)];
      if (!made || !held) continue;
      const said = made.reason === null ? version : (held.get(firstId)?.said ?? version);
      held.set(firstId, { firstId, said, current: ending ? undefined : version, isGone: ending?.reason === null });
    }
    return samples.map(({ id, name, kind, corrected_at }) => ({
      ...{ id, name, kind, isCorrected: corrected_at !== null },
      state: states.find(({ sample_id }) => sample_id === id),
      records: [...(records.get(id)?.values() ?? [])].filter(({ isGone }) => !isGone),
    }));
  }

  /** Where and when each of its samples was taken, and whether one of these revisions gave it any record. */
  async *places(revisionIds: readonly number[]) {
    const page = this.db
      .selectFrom('sample_states')
      .innerJoin('samples', 'samples.id', 'sample_id')
      .select(['sample_states.id', 'sample_id', 'sample_states.date', 'sample_states.station'])
      .select(({ selectFrom }) =>
        selectFrom('sightings')
          .select('sightings.id')
          .whereRef('sightings.sample_id', '=', 'samples.id')
          .where('sightings.revision_id', 'in', idList(revisionIds))
          .limit(1)
          .as('sighting'),
      )
      // The plus keeps SQLite off the index of missions, by which each page would sort them all.
      .where(sql<number>`+mission_id`, '=', this.missionId)
      .where(stands('sample_states'))
      .orderBy('sample_states.id')
      .limit(200);
    for (let after: number | undefined = 0; after !== undefined; ) {
      const places: Awaited<ReturnType<typeof page.execute>> = await page
        .where('sample_states.id', '>', after)
        .execute();
      yield places;
      after = places.at(-1)?.id;
    }
  }
}
