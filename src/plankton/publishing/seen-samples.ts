import { naturalOrder } from '../model/natural-order.js';
import type { SampleKind } from '../model/record.js';
import type { SnapshotRecord } from './snapshot.js';

export const sampleColumns = ['station', 'date', 'depth', 'gear', 'latitude', 'longitude', 'volume_filtered'] as const;

export interface SeenSample {
  readonly id: number;
  readonly mission: string;
  readonly sample: string;
  readonly kind: SampleKind;
  /** Each different thing that its records say: none, one that they agree on, or several. */
  readonly said: Record<(typeof sampleColumns)[number], (string | number)[]>;
}

/** Gathers what records say about their samples. */
export class SeenSamples {
  readonly #byId = new Map<number, SeenSample>();

  note(record: SnapshotRecord): SeenSample {
    const sample = this.#find(record);
    for (const column of sampleColumns) {
      const [said, value] = [sample.said[column], record[column]];
      if (value !== null && !said.includes(value)) said.push(value);
    }
    return sample;
  }

  inOrder(): SeenSample[] {
    return [...this.#byId.values()].sort(
      (a, b) => naturalOrder(a.mission, b.mission) || naturalOrder(a.sample, b.sample) || a.id - b.id,
    );
  }

  #find({ sample_id: id, mission, sample, sample_kind: kind }: SnapshotRecord): SeenSample {
    const known = this.#byId.get(id);
    if (known) return known;
    const said = { station: [], date: [], depth: [], gear: [], latitude: [], longitude: [], volume_filtered: [] };
    const added = { id, mission, sample, kind, said };
    this.#byId.set(id, added);
    return added;
  }
}
