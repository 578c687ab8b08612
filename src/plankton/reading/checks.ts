import { oddSigns } from '../model/odd-signs.js';
import type { SheetRecord } from '../model/record.js';
import type { Findings } from './table/findings.js';
import { words } from './words.js';

const MILLILITRE = 1e-6;
const LARGEST_HAUL = 100_000;
/** A series may pause for a few years, but a date this far from all the others is more likely mistyped. */
const STRAY_YEARS = 15;
const DAY_MS = 86_400_000;

interface Sightings {
  count: number;
  first: SheetRecord;
}

/** Warns of what a sample could hardly have been: no cell is wrong by itself, but the result is not possible. */
export class Checks {
  #last: SheetRecord | undefined;
  readonly #tomorrow = new Date(Date.now() + DAY_MS).toISOString().slice(0, 10);
  readonly #years = new Map<number, Sightings>();
  /** By mission and angle, the samples at each whole degree. */
  readonly #degrees = new Map<string, Map<number, Sightings>>();

  constructor(
    private readonly findings: Findings,
    /** The header of the column that has a role. */
    private readonly headerOf: (role: string) => string | null,
  ) {}

  see(record: SheetRecord): void {
    const last = this.#last;
    const { row, date, latitude, longitude, volume_filtered: volume } = record;
    const isSamePlace = last?.latitude === latitude && last.longitude === longitude;
    if (isSamePlace && last.sample === record.sample && last.date === date && last.volume_filtered === volume) return;
    this.#last = record;
    if (date) count(this.#years, Number(date.slice(0, 4)), record);
    if (date && date > this.#tomorrow) this.findings.tally(row, this.headerOf('date'), words.futureDate({ date }));
    if (volume !== null && (volume < MILLILITRE || volume > LARGEST_HAUL)) {
      this.findings.tally(
        row,
        this.headerOf('volume_filtered'),
        volume < MILLILITRE ? words.tinyVolume() : words.hugeVolume(),
      );
    }
    if (latitude === 0 && longitude === 0) this.findings.tally(row, this.headerOf('latitude'), words.nullIsland());
    for (const angle of ['latitude', 'longitude'] as const) {
      const key = `${angle} ${record.mission}`;
      const degrees = this.#degrees.get(key) ?? new Map<number, Sightings>();
      if (record[angle]) this.#degrees.set(key, count(degrees, Math.round(record[angle]), record));
    }
  }

  /** What shows only beside all the other samples. */
  end(): void {
    this.#strayYears();
    for (const [key, degrees] of this.#degrees)
      this.#oddSigns(key.startsWith('latitude') ? 'latitude' : 'longitude', degrees);
  }

  #strayYears(): void {
    const all = total(this.#years.values());
    for (const [year, { count, first }] of this.#years) {
      const years = Math.min(
        ...[...this.#years.keys()].map((other) => Math.abs(other - year) || Number.POSITIVE_INFINITY),
      );
      if (years < STRAY_YEARS || count > all / 3) continue;
      this.findings.tally(first.row, this.headerOf('date'), words.strayYear({ date: first.date ?? '', years }));
    }
  }

  #oddSigns(angle: 'latitude' | 'longitude', degrees: ReadonlyMap<number, Sightings>): void {
    const odd = oddSigns(degrees);
    for (const [degree, { first }] of degrees) {
      if (!odd.includes(degree)) continue;
      this.findings.tally(first.row, this.headerOf(angle), words.oddSign({ angle, degrees: first[angle] ?? degree }));
    }
  }
}

function count(all: Map<number, Sightings>, key: number, first: SheetRecord): Map<number, Sightings> {
  const seen = all.get(key) ?? { count: 0, first };
  seen.count++;
  return all.set(key, seen);
}

const total = (all: Iterable<Sightings>): number => [...all].reduce((sum, seen) => sum + seen.count, 0);
