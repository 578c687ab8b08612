import { joined } from '../../../base/message.js';
import { Refusal } from '../../../base/refusal.js';
import { quote } from '../../../base/wording.js';
import type { Database } from '../../../db/database.js';
import { headerKey } from '../../../sheets/values/header.js';
import { unguardFormula } from '../../model/formula-guard.js';
import { Missions } from '../../model/missions.js';
import type { Sample, SampleDetails } from '../../model/sample.js';
import type { SheetFile } from '../sheet-file.js';
import type { RowReader } from '../table/row-reader.js';
import { type ListReport, loadUnlessFaulty } from './list-report.js';
import { type Columns, type ListOptions, readList } from './read-list.js';
import { readDetails, type StationField, stationLayout } from './station-row.js';
import { words } from './words.js';

/** Gives a mission's samples their dates, positions and volumes. An empty cell changes nothing. */
export async function loadStationSheet(
  db: Database,
  missionId: number,
  file: SheetFile,
  options: ListOptions = {},
): Promise<ListReport> {
  const { name, samples } = await new Missions(db).get(missionId);
  const sheet = new StationSheet(name, await samples.all());
  const issues = await readList(file, stationLayout, options, (row, columns) => sheet.read(row, columns));
  return loadUnlessFaulty(issues, sheet.details.size, () => {
    if (sheet.details.size > 0) return samples.addDetails(sheet.details);
    throw new Refusal(joined([words.nothingGiven(), ...issues.slice(0, 1)]));
  });
}

class StationSheet {
  readonly details = new Map<number, SampleDetails>();
  readonly #firstRows = new Map<string, number>();
  #samplesByKey: Map<string, Sample[]> | undefined;

  constructor(
    private readonly mission: string,
    private readonly samples: readonly Sample[],
  ) {}

  read(row: RowReader, columns: Columns<StationField>): void {
    const mission = row.identifier(columns.mission);
    if (mission !== null && headerKey(mission) !== headerKey(this.mission)) {
      row.tally(columns.mission, words.otherMission({ name: quote(mission) }));
      return;
    }
    const samples = this.#samplesNamed(row, columns);
    if (samples.length === 0) return;
    const details = readDetails(row, columns);
    // A station may be visited twice, and each net has its own volume.
    const isOneName = samples.every(({ name }) => name === samples[0]?.name);
    if (!isOneName && (details.date ?? details.volume_filtered) !== undefined) {
      row.tally(undefined, words.severalSamples());
      [details.date, details.volume_filtered] = [undefined, undefined];
    }
    for (const sample of row.hasFailed ? [] : samples) {
      // Of a net and a bottle that share a name, only the net filtered any water.
      const isBesideNet = samples.length > 1 && sample.kind === 'bottle';
      this.#add(sample, isBesideNet ? { ...details, volume_filtered: undefined } : details, row, columns);
    }
  }

  #samplesNamed(row: RowReader, columns: Columns<StationField>): Sample[] {
    const fields = columns.sample
      ? (['sample'] as const)
      : (['station', 'event'] as const).filter((field) => columns[field]);
    const keyOf = (names: (string | null)[]): string => names.join('\n').toLowerCase();
    if (!this.#samplesByKey) {
      this.#samplesByKey = new Map();
      for (const sample of this.samples) {
        const key = keyOf(fields.map((field) => (field === 'sample' ? sample.name : sample[field])));
        if (!this.#samplesByKey.get(key)?.push(sample)) this.#samplesByKey.set(key, [sample]);
      }
    }
    const names = fields.map((field) => row.identifier(columns[field])).map((name) => name && unguardFormula(name));
    const samples = names.some((name) => name !== null) ? [...(this.#samplesByKey.get(keyOf(names)) ?? [])] : [];
    if (samples.length > 0) return samples;
    const described = fields.map((field, index) => words.named({ field, name: quote(names[index] ?? '') }));
    row.warn(columns[fields[0] ?? 'sample'], words.noSuchSample({ described: joined(described, words.with()) }));
    return [];
  }

  #add({ id, name: sample }: Sample, details: SampleDetails, row: RowReader, columns: Columns<StationField>): void {
    for (const field of ['date', 'latitude', 'longitude', 'volume_filtered'] as const) {
      const [known, given] = [this.details.get(id), details[field]];
      if (given === undefined) continue;
      if (known?.[field] === undefined) {
        this.details.set(id, { ...known, [field]: given });
        this.#firstRows.set(`${field} ${id}`, row.row.number);
      } else if (known[field] !== given) {
        const first = this.#firstRows.get(`${field} ${id}`);
        row.fail(columns[field], words.twoValues({ row: first ?? 0, value: known[field], sample: quote(sample) }));
      }
    }
  }
}
