import { sql } from 'kysely';
import { Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import { taxonKey } from '../../db/stored-forms.js';
import { type Classification, classifications } from '../model/classifications.js';
import { type CurrentCategory, categories, currentRecords, idList } from '../model/current-records.js';
import { type Mission, SYNTHETIC_MISSION, SYNTHETIC_SHEET } from '../model/mission.js';
import { Missions } from '../model/missions.js';
import type { Sample } from '../model/sample.js';
import { Samples } from '../model/samples.js';
import type { ListedTaxon } from '../model/taxon.js';
import { type Snapshot, takeSnapshot } from './snapshot.js';
import { words } from './words.js';

/** All that an archive, or the report on one, needs to know of a mission, short of its records. */
export interface Dataset {
  readonly mission: Mission;
  readonly isSynthetic: boolean;
  readonly samples: readonly Sample[];
  /** What its records are of. */
  readonly counted: readonly CurrentCategory[];
  readonly classifications: ReadonlyMap<number, Classification>;
  readonly list: LabList;
}

export async function datasetOf(db: Database, mission: Mission): Promise<Dataset> {
  const used = currentRecords(db.scans).select('category_id').distinct().where('mission_id', '=', mission.id);
  const ids = (await used.execute()).map(({ category_id }) => category_id);
  const inUse = db.selectFrom('taxon_lists').select('id').where('in_use', '=', 1);
  const listed = db.scans.selectFrom('listed_taxa').select(['name', 'code', 'aphia_id']).where('list_id', 'in', inUse);
  const history = await (await new Missions(db).get(mission.id)).history();
  return {
    mission,
    isSynthetic: mission.name === SYNTHETIC_MISSION || history.some(({ sheet }) => sheet === SYNTHETIC_SHEET),
    samples: await new Samples(db, mission.id).all(),
    counted: await categories(db.scans)
      .selectAll()
      .where(sql<boolean>`category_id in ${idList(ids)}`)
      .execute(),
    classifications: await classifications(db),
    list: new LabList(await listed.where('code', 'is not', null).execute()),
  };
}

/** A dataset with the very records that it describes. */
export async function datasetWithRecords(db: Database, mission: Mission): Promise<[Dataset, Snapshot]> {
  const snapshot = await takeSnapshot(db, { filters: [], missionId: mission.id });
  const dataset = await datasetOf(db, mission);
  if (dataset.samples.reduce((sum, { records }) => sum + records, 0) === snapshot.count) return [dataset, snapshot];
  throw new Refusal(words.changedMeanwhile(), 'conflict');
}

/** The lab's taxon list, for its codes. It answers only where it leaves no doubt. */
export class LabList {
  readonly #answers = new Map<string, string | null>();

  constructor(taxa: readonly ListedTaxon[]) {
    const note = (question: string, answer: string): void => {
      const isAgreed = !this.#answers.has(question) || this.#answers.get(question) === answer;
      this.#answers.set(question, isAgreed ? answer : null);
    };
    for (const { name, code, aphia_id } of taxa) {
      if (code === null) continue;
      note(`code of ${taxonKey(name)}`, code);
      if (aphia_id !== null) note(`code with ${aphia_id}`, code);
      note(`name of ${code}`, name);
    }
  }

  codeOf(name: string, aphiaId: number | null): string | null {
    return this.#answers.get(`code of ${taxonKey(name)}`) ?? this.#answers.get(`code with ${aphiaId}`) ?? null;
  }

  nameOf(code: string): string | null {
    return this.#answers.get(`name of ${code}`) ?? null;
  }
}
