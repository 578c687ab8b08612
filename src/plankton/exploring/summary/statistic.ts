import { setImmediate as nextTurn } from 'node:timers/promises';
import { IdSet } from '../../model/packed-records.js';
import type { Cell, Series } from './cells.js';
import type { Counted } from './grouping.js';

const CELLS_A_TURN = 2000;

/** A sum, and how many samples it is over. Each sample's amounts must come together. */
export class Figure {
  sum = 0;
  samples = 0;
  /** For a group, the `gearOf` each cell that it is in. */
  gears = 0;
  #last = 0;

  add({ place }: Cell, amount: number): void {
    this.sum += amount;
    if (place.sample_id !== this.#last) this.samples++;
    this.#last = place.sample_id;
  }
}

/** A bottle says nothing of what only nets have caught, nor a net of what only bottles have. */
const gearOf = ({ place }: Cell): 1 | 2 => (place.sample_kind === 'bottle' ? 2 : 1);

/** The figures of groups of taxa, each over the samples in which that group was counted. */
export class GroupFigures<Group> {
  readonly #groups = new Map<Group, Figure>();
  readonly #byCategory: Figure[] = [];
  /** By gear, the samples in which a taxon with no record is a zero. */
  readonly #open = [new Figure(), new Figure(), new Figure()] as const;

  constructor(
    private readonly statistic: Statistic,
    private readonly groupOf: (counted: Counted) => Group,
  ) {}

  add(cell: Cell): void {
    const { statistic } = this;
    const { counted, categories, amounts, next } = statistic.series.entries;
    const isOpen = statistic.impliesZeros(cell);
    const gear = gearOf(cell);
    const divisor = statistic.divisorOf(cell);
    if (isOpen) this.#open[gear].add(cell, 0);
    for (let left = cell.size, entry = cell.first; left > 0; left--, entry = next[entry] ?? 0) {
      const amount = amounts[entry] ?? 0;
      const category = categories[entry] ?? 0;
      if (Number.isNaN(amount) && !statistic.isMean) continue;
      const figure = this.#byCategory[category] ?? this.#figureOf(category, counted[category]);
      figure.gears |= gear;
      if (isOpen) figure.sum += (amount || 0) / divisor;
      else figure.add(cell, (amount || 0) / divisor);
    }
  }

  get groups(): Group[] {
    return [...this.#groups.keys()];
  }

  /** `whole` is the same groups over all the cells, of which these are some. It knows which gears catch each. */
  of(group: Group, whole: GroupFigures<Group> = this): { value: number; samples: number } {
    const { sum = 0, samples = 0 } = this.#groups.get(group) ?? {};
    const gears = whole.#groups.get(group)?.gears ?? 0;
    const zeros = (gears & 1 ? this.#open[1].samples : 0) + (gears & 2 ? this.#open[2].samples : 0);
    return this.statistic.of({ sum, samples: samples + zeros });
  }

  #figureOf(category: number, counted: Counted | undefined): Figure {
    if (!counted) throw new RangeError(`Category ${category} was not read.`);
    const group = this.groupOf(counted);
    const figure = this.#groups.get(group) ?? new Figure();
    this.#groups.set(group, figure);
    this.#byCategory[category] = figure;
    return figure;
  }
}

/** The sum or the mean of one series, and the rule for which samples it is over. */
export class Statistic {
  /** Those that count, a sample at a time. */
  readonly cells: readonly Cell[];
  /** The samples that a mean leaves out, since what is asked for was not counted in them. */
  readonly uncounted: number;
  readonly lackingVolume: number;
  readonly #open: IdSet;

  constructor(
    readonly series: Series,
    readonly perCubicMetre: boolean,
    readonly isMean = perCubicMetre || !series.isAmount,
  ) {
    const all = series.cells.sort((a, b) => a.place.sample_id - b.place.sample_id);
    const usable = perCubicMetre ? all.filter(({ place }) => place.volume_filtered) : all;
    const gears = all.reduce((seen, cell) => (cell.size > 0 ? seen | gearOf(cell) : seen), 0);
    const isOpen = (cell: Cell): boolean => this.isMean && !cell.place.is_checklist && (gears & gearOf(cell)) !== 0;
    this.#open = samplesOf(isMean ? usable.filter(isOpen) : []);
    this.cells = usable.filter((cell) => (this.isMean ? cell.size > 0 || isOpen(cell) : cell.isFound));
    const leavesOut = this.isMean && this.cells.length < usable.length;
    this.uncounted = leavesOut ? samplesOf(usable).size - samplesOf(this.cells).size : 0;
    this.lackingVolume =
      perCubicMetre && usable.length > 0 ? samplesOf(all.filter(({ place }) => !place.volume_filtered)).size : 0;
  }

  /** The same values as a mean, if this is their sum. */
  perSample(): Statistic {
    return this.isMean ? this : new Statistic(this.series, false, true);
  }

  /** In a long sheet a taxon that a sample lacks is a zero. In a wide or transposed one it was not counted. */
  impliesZeros({ place }: Cell): boolean {
    return this.isMean && this.#open.has(place.sample_id);
  }

  divisorOf({ place }: Cell): number {
    return (this.perCubicMetre && place.volume_filtered) || 1;
  }

  of({ sum, samples }: { sum: number; samples: number }): { value: number; samples: number } {
    return { value: this.isMean && samples > 0 ? sum / samples : sum, samples };
  }

  over(cells: readonly Cell[]): { value: number; samples: number } {
    const figure = new Figure();
    for (const cell of cells) figure.add(cell, cell.sum / this.divisorOf(cell));
    return this.of(figure);
  }

  async byGroup<Group>(cells: readonly Cell[], groupOf: (counted: Counted) => Group): Promise<GroupFigures<Group>> {
    const figures = new GroupFigures(this, groupOf);
    for (let start = 0; start < cells.length; start += CELLS_A_TURN) {
      if (start > 0) await nextTurn();
      for (const cell of cells.slice(start, start + CELLS_A_TURN)) figures.add(cell);
    }
    return figures;
  }

  /** Its cells, sorted into the bars of a chart. */
  split<Key>(keyOf: (place: Cell['place']) => Key): Map<Key, [Cell, ...Cell[]]> {
    const parts = new Map<Key, [Cell, ...Cell[]]>();
    for (const cell of this.cells) {
      const key = keyOf(cell.place);
      if (!parts.get(key)?.push(cell)) parts.set(key, [cell]);
    }
    return parts;
  }
}

const samplesOf = (cells: readonly Cell[]): IdSet => {
  const samples = new IdSet();
  for (const { place } of cells) samples.add(place.sample_id);
  return samples;
};
