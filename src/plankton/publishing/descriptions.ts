import type { z } from 'zod';
import type { Database } from '../../db/database.js';
import { EventLogs } from '../model/events/event-logs.js';
import { type Mission, missionGone, SYNTHETIC_MISSION } from '../model/mission.js';
import { BioChemDescription } from './biochem/description.js';
import { DatasetDescription } from './darwin-core/dataset-description.js';

/** What a person has said of a mission for each archive. It is null until they have. */
export interface Descriptions {
  readonly obis: DatasetDescription | null;
  readonly biochem: BioChemDescription | null;
}

const stored = <T>(schema: z.ZodType<T>, json: string | null | undefined): T | null =>
  json ? schema.parse(JSON.parse(json)) : null;

// English: an archive's own text.
const SYNTHETIC_DRAFT = {
  title: 'Zooplankton of a made-up cruise',
  abstract: 'The sample cruise that comes with Ringnet, for trying it out.',
  citation: 'Ringnet sample cruise. Not for citation.',
  licence: 'CC0-1.0',
} as const;

export class MissionDescriptions {
  constructor(
    private readonly db: Database,
    private readonly mission: Pick<Mission, 'id' | 'name'>,
  ) {}

  async get(): Promise<Descriptions> {
    const row = await this.#listed().where('id', '=', this.mission.id).executeTakeFirstOrThrow(missionGone);
    return { obis: stored(DatasetDescription, row.description), biochem: stored(BioChemDescription, row.biochem) };
  }

  /** What the form starts from. The contact carries over from the newest mission that has one. */
  async draftForObis(): Promise<Partial<DatasetDescription>> {
    const own = (await this.get()).obis;
    if (own) return own;
    const { contactName, contactEmail, organisation } =
      stored(DatasetDescription, await this.#newest('description')) ?? {};
    return { contactName, contactEmail, organisation, ...(this.mission.name === SYNTHETIC_MISSION && SYNTHETIC_DRAFT) };
  }

  /** What the form starts from: what the mission's log says, and the institute and protocol of the mission before. */
  async draftForBioChem(): Promise<Partial<BioChemDescription>> {
    const own = (await this.get()).biochem;
    if (own) return own;
    const { institute, protocol } = stored(BioChemDescription, await this.#newest('biochem')) ?? {};
    const log = (await new EventLogs(this.db, this.mission.id).contents()).findLast(({ layout }) => layout === 'elog');
    return {
      ...{ institute, protocol: log?.protocol ?? protocol, leader: log?.leader ?? undefined },
      ...{
        platform: log?.platform ?? undefined,
        descriptor: this.mission.name === SYNTHETIC_MISSION ? 'SYNTHETIC' : undefined,
      },
    };
  }

  describeForObis(description: DatasetDescription): Promise<void> {
    return this.#keep({ description: JSON.stringify(DatasetDescription.parse(description)) });
  }

  describeForBioChem(description: BioChemDescription): Promise<void> {
    return this.#keep({ biochem: JSON.stringify(BioChemDescription.parse(description)) });
  }

  async #keep(columns: { description: string } | { biochem: string }): Promise<void> {
    const mission = this.db.updateTable('missions').where('id', '=', this.mission.id).where('state', '=', 'listed');
    await mission.set(columns).returning('id').executeTakeFirstOrThrow(missionGone);
  }

  async #newest(column: 'description' | 'biochem'): Promise<string | null | undefined> {
    const others = this.#listed().where(column, 'is not', null).where('name', '<>', SYNTHETIC_MISSION);
    return (await others.orderBy('id', 'desc').limit(1).executeTakeFirst())?.[column];
  }

  #listed() {
    return this.db.selectFrom('missions').select(['description', 'biochem']).where('state', '=', 'listed');
  }
}
