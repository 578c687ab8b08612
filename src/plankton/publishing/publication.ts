import { sql } from 'kysely';
import { joined } from '../../base/message.js';
import { Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import { currentRecords } from '../model/current-records.js';
import { EventLogs } from '../model/events/event-logs.js';
import type { Mission } from '../model/mission.js';
import { stagingLines } from './biochem/columns.js';
import { dataRows } from './biochem/data-rows.js';
import { sampleRows } from './biochem/sample-rows.js';
import { darwinCoreZip } from './darwin-core/archive.js';
import { type Dataset, datasetOf, datasetWithRecords } from './dataset.js';
import { type Descriptions, MissionDescriptions } from './descriptions.js';
import { type ExportFile, exportFileName } from './export-file.js';
import { type Archive, type Readiness, withSubjects } from './readiness/report.js';
import { readinessForBioChem, readinessForObis } from './readiness/rules.js';
import { words } from './words.js';
import { zipOf } from './zip.js';

const SUBJECTS_NAMED = 200;

export interface ArchiveFile extends ExportFile {
  /** What is still wrong with it. */
  readonly readiness: Readiness;
}

/** One mission on its way to OBIS and BioChem. `given` stands in for the descriptions that are kept with it. */
export class Publication {
  readonly descriptions: MissionDescriptions;
  readonly #logs: EventLogs;

  constructor(
    private readonly db: Database,
    private readonly mission: Mission,
    private readonly given: Partial<Descriptions> = {},
  ) {
    this.descriptions = new MissionDescriptions(db, mission);
    this.#logs = new EventLogs(db, mission.id);
  }

  async readiness(): Promise<Record<Archive, Readiness>> {
    const [dataset, described] = [await datasetOf(this.db, this.mission), await this.#described()];
    return { obis: readinessForObis(dataset, described.obis), biochem: await this.#forBioChem(dataset, described) };
  }

  /** The Darwin Core Archive. Whatever blocks it is refused before the first byte. */
  async forObis(): Promise<ArchiveFile> {
    const [dataset, snapshot] = await datasetWithRecords(this.db, this.mission);
    const { obis: description } = await this.#described();
    const readiness = readinessForObis(dataset, description);
    if (!description || !readiness.canBeWritten) throw blocked(readiness);
    const stream = await darwinCoreZip(this.db, dataset, snapshot, description);
    return { ...this.#zipNamed('dwca'), records: snapshot.count, stream, readiness };
  }

  /** The two staging tables. Whatever blocks them is refused before the first byte. */
  async forBioChem(): Promise<ArchiveFile> {
    const [dataset, snapshot] = await datasetWithRecords(this.db, this.mission);
    const described = await this.#described();
    const readiness = await this.#forBioChem(dataset, described);
    if (!described.biochem || !readiness.canBeWritten) throw blocked(readiness);
    const moments = (await this.#logs.events()).flatMap(({ start, end }) => [start, end]);
    const loggedDays = moments.flatMap((moment) => moment?.slice(0, 10) ?? []);
    const submission = { ...dataset, description: described.biochem, nets: await this.#logs.nets(), loggedDays };
    const stream = zipOf({
      'BCS_P.csv': stagingLines(sampleRows(submission)),
      'BCD_P.csv': stagingLines(dataRows(submission, snapshot)),
    });
    return { ...this.#zipNamed('biochem'), records: snapshot.count, stream, readiness };
  }

  async #described(): Promise<Descriptions> {
    return { ...(await this.descriptions.get()), ...this.given };
  }

  async #forBioChem(dataset: Dataset, { biochem }: Descriptions): Promise<Readiness> {
    const repeated = await currentRecords(this.db.scans)
      .select([sql<string>`min(taxon_name)`.as('one'), sql<string>`max(taxon_name)`.as('other')])
      .where('mission_id', '=', this.mission.id)
      .groupBy([
        'sample_id',
        sql`coalesce(taxon_code, taxon_name)`,
        'stage',
        'sex',
        'size_fraction',
        'modifier',
        'measure',
      ])
      .having(sql<boolean>`count(*) > 1`)
      .execute();
    return readinessForBioChem(
      dataset,
      biochem,
      await this.#logs.nets(),
      repeated.flatMap(({ one, other }) => [one, other]),
    );
  }

  #zipNamed(ending: string): Pick<ExportFile, 'fileName' | 'mediaType'> {
    return { fileName: exportFileName([this.mission.name], `${ending}.zip`), mediaType: 'application/zip' };
  }
}

function blocked({ findings }: Readiness): Refusal {
  const blockers = findings.filter(({ severity }) => severity === 'blocker');
  return new Refusal(joined([words.notWritten(), ...blockers.map((each) => withSubjects(each, SUBJECTS_NAMED))], '\n'));
}
