// What a revision writes. An import and a change by hand both go through here, each within its own transactions.
import type { Database } from '../../db/database.js';
import { insertRows, insertWithIds } from '../../db/insert-rows.js';
import { blockColumns, blocksOf, digestOf, sampleSortKey } from '../../db/stored-forms.js';
import { idList } from './current-records.js';
import type { SampleKind } from './record.js';
import { agreedFields, type SampleState } from './sample.js';
import { Taxa } from './taxa.js';
import { type Category, categoryFields, ownFields, type Sighting, sightingFields } from './versions.js';

export interface Revision {
  readonly id: number;
  readonly missionId: number;
}

export type OwnValues = [
  value: number | null,
  split_fraction: number | null,
  split: number | null,
  aliquot: number | null,
  analysis: string | null,
  comment: string | null,
];

/** Not an object, since an import makes millions. */
export type NewVersion = [
  revision: number,
  sighting: number,
  category: number,
  ...own: OwnValues,
  row: number,
  firstId: number | null,
];

/** What a revision does to one sample. */
export interface SampleChange {
  /** Null for a new one. */
  id: number | null;
  name: string;
  kind: SampleKind;
  /** Those that its new versions refer to. */
  sightings: Sighting[];
  /** The id of the state that it ends. */
  ends: number | null;
  state: SampleState | null;
}

export const stateFields = ['records', 'time', ...agreedFields, 'disputed', 'first_date', 'last_date'] as const;

export async function addVersions(db: Database, versions: readonly NewVersion[]): Promise<void> {
  const columns = ['revision_id', 'sighting_id', 'category_id', ...ownFields, 'row', 'first_id'] as const;
  const ids = await insertWithIds(db, 'records', columns, versions);
  await insertRows(db, 'record_blocks', blockColumns, blocksOf(ids, versions));
}

export async function endVersions(db: Database, revision: Revision, ids: readonly number[]): Promise<void> {
  await db.updateTable('records').set({ ended_by: revision.id }).where('id', 'in', idList(ids)).execute();
}

/** Gives the ids of all their sightings, in order. */
export async function changeSamples(
  db: Database,
  revision: Revision,
  changes: readonly SampleChange[],
  isChecklist = false,
): Promise<number[]> {
  const fresh = changes.filter(({ id }) => id === null);
  const named = fresh.map(({ name, kind }) => [revision.missionId, name, sampleSortKey(name), kind]);
  const freshIds = (await insertWithIds(db, 'samples', ['mission_id', 'name', 'sort_key', 'kind'], named)).values();
  const [states, sightings]: [unknown[][], unknown[][]] = [[], []];
  for (const change of changes) {
    const [id, { state }] = [change.id ?? freshIds.next().value, change];
    if (state) states.push([revision.id, id, ...stateFields.map((field) => state[field])]);
    for (const said of change.sightings) {
      sightings.push([revision.id, id, Number(isChecklist), ...sightingFields.map((field) => said[field])]);
    }
  }
  const ended = idList(changes.flatMap(({ ends }) => ends ?? []));
  await db.updateTable('sample_states').set({ ended_by: revision.id }).where('id', 'in', ended).execute();
  await insertRows(db, 'sample_states', ['revision_id', 'sample_id', ...stateFields], states);
  return insertWithIds(db, 'sightings', ['revision_id', 'sample_id', 'is_checklist', ...sightingFields], sightings);
}

/** The id of each of a few hundred different categories. Those that are new are added, with their taxa. */
export function categoryIds(db: Database, categories: readonly Category[]): Promise<number[]> {
  const keyed = categories.map((category) => {
    const values = categoryFields.map((field) => category[field]);
    return { key: digestOf(values), values, name: category.taxon };
  });
  return db.exclusively('taxa', async () => {
    const keys = ['', ...keyed.map(({ key }) => key)];
    const known = await db.selectFrom('categories').select(['key', 'id']).where('key', 'in', keys).execute();
    const ids = new Map(known.map(({ key, id }) => [key, id]));
    const fresh = keyed.filter(({ key }) => !ids.has(key));
    const taxonIds = await new Taxa(db).spell(fresh.map(({ name }) => name));
    const rows = fresh.map(({ key, values }, index) => [key, taxonIds[index], ...values]);
    const added = await insertWithIds(db, 'categories', ['key', 'taxon_id', ...categoryFields], rows);
    for (const [index, { key }] of fresh.entries()) ids.set(key, added[index] ?? 0);
    return keyed.map(({ key }) => ids.get(key) ?? 0);
  });
}
