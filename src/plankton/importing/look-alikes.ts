import { taxonKey } from '../../db/stored-forms.js';
import type { HeldSample } from '../model/holdings.js';
import type { Sighting } from '../model/versions.js';
import type { Draft } from './draft.js';

const LARGEST = 5;

type Place = Pick<Sighting, 'date' | 'station'>;
type Count = { taxon: string; value: number | null };

/** The new samples of one mission, known by their date, station and largest values, whatever they are called. */
export class LookAlikes {
  isEmpty = true;
  readonly #add;
  readonly #find;

  constructor({ scratch }: Draft) {
    scratch.exec('drop table if exists marks; create table marks (mark primary key, name) without rowid');
    this.#add = scratch.prepare('insert or ignore into marks values (?, ?)');
    this.#find = scratch.prepare<[string], string>('select name from marks where mark = ?').pluck();
  }

  note(name: string, place: Place, counts: Count[]): void {
    this.isEmpty = false;
    for (const mark of [placeMark(place), ...marksOf(place, counts)]) this.#add.run(mark, name);
  }

  anyAt(place: Place): boolean {
    return !this.isEmpty && this.#find.get(placeMark(place)) !== undefined;
  }

  /** The name of a new sample that has most of this one's largest values. */
  nameOf({ state, records }: HeldSample): string | undefined {
    const counts = records.map(({ said }) => said);
    const marks = state ? marksOf(state, counts) : [];
    const names = marks.flatMap((mark) => this.#find.get(mark) ?? []);
    return names.length > marks.length / 2 ? names[0] : undefined;
  }
}

const placeMark = ({ date, station }: Place): string => JSON.stringify([date, station]);

function marksOf(place: Place, counts: Count[]): string[] {
  const largest = counts.filter(({ value }) => value).sort((a, b) => (b.value ?? 0) - (a.value ?? 0));
  return largest.slice(0, LARGEST).map(({ taxon, value }) => `${placeMark(place)} ${value} ${taxonKey(taxon)}`);
}
