import { naturalOrder } from '../exploring/natural-order.js';
import type { PlanktonRecord } from '../model/record.js';

export const sampleColumns = ['station', 'date', 'depth', 'gear', 'latitude', 'longitude', 'volume_filtered'] as const;

export interface SeenSample {
  readonly id: number;
  readonly mission: string;
  readonly sample: string;
  /** Each different thing that its records say: none, one that they agree on, or several. */
  readonly said: Record<(typeof sampleColumns)[number], (string | number)[]>;
}

/** Gathers what records say about their samples. */
export class SeenSamples {
  readonly #byName = new Map<string, SeenSample>();

  note(record: PlanktonRecord): SeenSample {
    const sample = this.#find(record);
    for (const column of sampleColumns) {
      const [said, value] = [sample.said[column], record[column]];
      if (value !== null && !said.includes(value)) said.push(value);
    }
    return sample;
  }

  inOrder(): SeenSample[] {
    return [...this.#byName.values()].sort(
      (a, b) => naturalOrder(a.mission, b.mission) || naturalOrder(a.sample, b.sample),
    );
  }

  #find({ mission, sample }: PlanktonRecord): SeenSample {
    const name = JSON.stringify([mission, sample]);
    const known = this.#byName.get(name);
    if (known) return known;
    const said = { station: [], date: [], depth: [], gear: [], latitude: [], longitude: [], volume_filtered: [] };
    const added = { id: this.#byName.size, mission, sample, said };
    this.#byName.set(name, added);
    return added;
  }
}
