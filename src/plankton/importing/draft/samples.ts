import type Sqlite from 'better-sqlite3';
import type { SheetRecord } from '../../model/record.js';

const VALUES_NAMED = 3;

interface Disagreement {
  readonly sample: string;
  readonly field: 'date' | 'station';
  /** The first row that differs from an earlier one. */
  readonly row: number;
  readonly description: string;
}

/** The dates and stations that a sheet gives for each of its samples. */
export class DraftSamples {
  readonly #note;
  #last: SheetRecord | undefined;

  constructor(private readonly scratch: Sqlite.Database) {
    scratch.exec(`create table sightings (mission, sample, date, station, row,
      primary key (mission, sample, date, station)) without rowid`);
    this.#note = scratch.prepare('insert or ignore into sightings values (?, ?, ?, ?, ?)');
  }

  note(mission: number, record: SheetRecord): void {
    const { sample, date, station, row } = record;
    const last = this.#last;
    if (last?.sample === sample && last.date === date && last.station === station && last.mission === record.mission)
      return;
    this.#last = record;
    this.#note.run(mission, sample, date ?? '', station ?? '', row);
  }

  get count(): number {
    const samples = 'select count(*) from (select distinct mission, sample from sightings)';
    return this.scratch.prepare<[], number>(samples).pluck().get() ?? 0;
  }

  /** Their names, unless there are more than `limit`. */
  namesIn(mission: number, limit: number): string[] | undefined {
    const distinct = 'select distinct sample from sightings where mission = ? limit ?';
    const names = this.scratch
      .prepare<[number, number], string>(distinct)
      .pluck()
      .all(mission, limit + 1);
    return names.length > limit ? undefined : names;
  }

  /** For each sample whose rows disagree, how they do. An empty cell disagrees with nothing. */
  *disagreements(): Generator<Disagreement[]> {
    const next = this.scratch.prepare<[number, string], { mission: number; sample: string }>(
      `select mission, sample from sightings where (mission, sample) > (?, ?) group by mission, sample
        having min(nullif(date, '')) < max(date) or min(nullif(station, '')) < max(station)
        order by mission, sample limit 1`,
    );
    for (let found = next.get(-1, ''); found; found = next.get(found.mission, found.sample)) {
      yield [...this.#about('date', found), ...this.#about('station', found)];
    }
  }

  #about(field: Disagreement['field'], { mission, sample }: { mission: number; sample: string }): Disagreement[] {
    const said = this.scratch
      .prepare<[number, string], { value: string; row: number; count: number }>(
        `select ${field} as value, min(row) as row, count(*) over () as count from sightings
          where mission = ? and sample = ? and ${field} <> '' group by ${field} order by 2 limit ${VALUES_NAMED}`,
      )
      .all(mission, sample);
    const [, second] = said;
    if (!second) return [];
    const named = said.map(({ value, row }) => `${value} on row ${row}`).join(', ');
    const more = second.count > said.length ? ` and ${second.count - said.length} more` : '';
    return [{ sample, field, row: second.row, description: `the ${field} (${named}${more})` }];
  }
}
