import { Refusal } from '../../../base/refusal.js';
import { quoted } from '../../../base/wording.js';
import type { Database } from '../../../db/database.js';
import { headerKey } from '../../../sheets/values/header.js';
import type { SheetFile } from '../../importing/request.js';
import { unguardFormula } from '../../model/formula-guard.js';
import { Missions } from '../../model/missions.js';
import type { SampleDetails } from '../../model/sample.js';
import { type SamplePlace, Samples } from '../../model/samples.js';
import type { RowReader } from '../table/row-reader.js';
import { type ListReport, loadUnlessFaulty } from './list-report.js';
import { type Columns, type ListOptions, readList } from './read-list.js';
import { readDetails, type StationField, stationLayout } from './station-row.js';

/** Gives a mission's samples their dates, positions and volumes. An empty cell changes nothing. */
export async function loadStationSheet(
  db: Database,
  missionId: number,
  file: SheetFile,
  options: ListOptions = {},
): Promise<ListReport> {
  const samples = new Samples(db);
  const sheet = new StationSheet((await new Missions(db).get(missionId)).name, await samples.places(missionId));
  const issues = await readList(file, stationLayout, options, (row, columns) => sheet.read(row, columns));
  return loadUnlessFaulty(issues, sheet.details.size, () => {
    if (sheet.details.size > 0) return samples.addDetails(missionId, sheet.details);
    throw new Refusal(`The sheet gives nothing for any sample of this mission. ${issues[0]?.message ?? ''}`.trim());
  });
}

class StationSheet {
  readonly details = new Map<string, SampleDetails>();
  readonly #firstRows = new Map<string, number>();
  #samplesByKey: Map<string, Set<string>> | undefined;

  constructor(
    private readonly mission: string,
    private readonly places: readonly SamplePlace[],
  ) {}

  read(row: RowReader, columns: Columns<StationField>): void {
    const mission = row.identifier(columns.mission);
    if (mission !== null && headerKey(mission) !== headerKey(this.mission)) {
      row.tally(columns.mission, `Rows of mission ${quoted(mission)} were left out.`);
      return;
    }
    const samples = this.#samplesNamed(row, columns);
    if (samples.length === 0) return;
    const details = readDetails(row, columns);
    // A station may be visited twice, and each net has its own volume.
    if (samples.length > 1 && (details.date ?? details.volume_filtered) !== undefined) {
      row.tally(undefined, 'The row fits several samples, so only its position was used. Add a Sample column.');
      [details.date, details.volume_filtered] = [undefined, undefined];
    }
    for (const sample of row.hasFailed ? [] : samples) this.#add(sample, details, row, columns);
  }

  #samplesNamed(row: RowReader, columns: Columns<StationField>): string[] {
    const fields = columns.sample
      ? (['sample'] as const)
      : (['station', 'event'] as const).filter((field) => columns[field]);
    const keyOf = (names: (string | null)[]): string => names.join('\n').toLowerCase();
    if (!this.#samplesByKey) {
      this.#samplesByKey = new Map();
      for (const place of this.places) {
        const key = keyOf(fields.map((field) => place[field]));
        this.#samplesByKey.set(key, (this.#samplesByKey.get(key) ?? new Set<string>()).add(place.sample));
      }
    }
    const names = fields.map((field) => row.identifier(columns[field])).map((name) => name && unguardFormula(name));
    const samples = names.some((name) => name !== null) ? [...(this.#samplesByKey.get(keyOf(names)) ?? [])] : [];
    if (samples.length > 0) return samples;
    const described = fields.map((field, index) => `${field} ${quoted(names[index] ?? '')}`).join(' with ');
    row.warn(columns[fields[0] ?? 'sample'], `The mission has no ${described}, so the row was left out.`);
    return [];
  }

  #add(sample: string, details: SampleDetails, row: RowReader, columns: Columns<StationField>): void {
    for (const field of ['date', 'latitude', 'longitude', 'volume_filtered'] as const) {
      const [known, given] = [this.details.get(sample), details[field]];
      if (given === undefined) continue;
      if (known?.[field] === undefined) {
        this.details.set(sample, { ...known, [field]: given });
        this.#firstRows.set(`${field} ${sample}`, row.row.number);
      } else if (known[field] !== given) {
        const first = this.#firstRows.get(`${field} ${sample}`);
        row.fail(
          columns[field],
          `Row ${first} gives ${known[field]} for sample ${quoted(sample)}. Keep one of the two.`,
        );
      }
    }
  }
}
