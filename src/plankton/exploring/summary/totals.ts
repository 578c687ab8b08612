import { setImmediate as nextTurn } from 'node:timers/promises';
import { naturalOrder } from '../../model/natural-order.js';
import { measures } from '../../model/record.js';
import { quantityWords } from '../quantity.js';
import { totalWords as words } from '../words.js';
import type { Series } from './cells.js';
import { Statistic } from './statistic.js';
import type { Total } from './summary.js';

export interface SeriesTotal {
  statistic: Statistic;
  total: Total;
  /** The total's label, or for a sum that of its mean per sample. */
  meanLabel: string;
}

export async function totalsOf(gathered: readonly Series[]): Promise<SeriesTotal[]> {
  const all = gathered.filter(({ cells }) => cells.some(({ isFound }) => isFound)).sort(taxaFirst);
  const totals: SeriesTotal[] = [];
  for (const series of all) {
    const mayBeDensity = series.measure === 'count' && series.isAmount && series.weight === null;
    for (const perCubicMetre of mayBeDensity ? [false, true] : [false]) {
      const statistic = new Statistic(series, perCubicMetre);
      if (statistic.cells.length > 0) totals.push(totalOf(statistic, partOf(series, all)));
      await nextTurn();
    }
  }
  return totals;
}

/** The one to show unasked. Counts are best per cubic metre, unless that would leave out most of the samples. */
export function leadingTotal([first, second]: readonly SeriesTotal[]): SeriesTotal | undefined {
  const density = second?.statistic.perCubicMetre && second.statistic.series === first?.statistic.series && second;
  return density && density.total.samples >= density.statistic.lackingVolume ? density : first;
}

function taxaFirst(a: Series, b: Series): number {
  const byWeight = naturalOrder(a.weight ?? '', b.weight ?? '');
  return (
    byWeight || measures.indexOf(a.measure) - measures.indexOf(b.measure) || naturalOrder(a.unit ?? '', b.unit ?? '')
  );
}

/** The AZMP templates' names for the whole-sample weights. */
const SIZES = new Map<string, () => string>([
  ['totwt', words.allSizes],
  ['large_biomass', words.large],
  ['small_biomass', words.small],
  ['dry_weight', words.small],
]);

/** Beside whole-sample weights, a plain "Total wet weight" would be taken for their sum. */
function partOf({ measure, weight }: Series, all: readonly Series[]): string {
  if (weight !== null) return words.wholeSample({ weight: SIZES.get(weight.toLowerCase())?.() ?? weight });
  return all.some((other) => other.measure === measure && other.weight !== null) ? words.taxaOnly() : '';
}

function totalOf(statistic: Statistic, part: string): SeriesTotal {
  const { series, perCubicMetre, isMean } = statistic;
  const figure = statistic.over(statistic.cells);
  const quantity = quantityWords(series)
    .replace(/\bm3\b/, 'm³')
    .replace(/\bm2\b/, 'm²');
  const name = perCubicMetre ? words.perCubicMetre({ quantity }) : quantity;
  const total: Total = {
    key: keyOf(statistic),
    label: `${isMean ? words.mean({ name }) : words.total({ name })} ${part}`.trim(),
    measure: series.measure,
    unit: perCubicMetre ? `${series.unit ?? 'ind'}/m3` : series.unit,
    kind: isMean ? 'mean' : 'sum',
    ...figure,
    notes: [...notes(statistic, figure.samples)],
  };
  const meanLabel = isMean ? total.label : `${words.mean({ name: words.perSample({ quantity }) })} ${part}`.trim();
  return { statistic, total, meanLabel };
}

/** `count`, `count-per-m3`, `biomass:mg/m3`, `wet_weight::totwt`. Bookmarks hold this text, so it is for good. */
function keyOf({ series: { measure, unit, weight }, perCubicMetre }: Statistic): string {
  const parts = [perCubicMetre ? `${measure}-per-m3` : measure, unit?.replace(/[\\:]/g, '\\$&'), weight];
  return parts.slice(0, parts.findLastIndex(Boolean) + 1).join(':');
}

function* notes(statistic: Statistic, samples: number): Generator<string> {
  const { series, cells, uncounted, lackingVolume } = statistic;
  if (statistic.isMean) yield words.meanOf({ samples });
  if (cells.some((cell) => statistic.impliesZeros(cell))) yield words.absentIsZero();
  if (uncounted > 0) yield words.notCounted({ samples: uncounted });
  if (statistic.isMean && isUneven(statistic)) yield words.partlyCounted();
  if (lackingVolume > 0) yield words.noVolume({ samples: lackingVolume });
  if (series.isAmount) yield words.raised({ unsplit: series.unsplit });
  if (series.unit === null && !['count', 'percent'].includes(series.measure)) yield words.noUnit();
  if (series.valueless > 0) yield words.noValue({ records: series.valueless });
}

function isUneven(statistic: Statistic): boolean {
  const listed = statistic.cells.filter((cell) => !statistic.impliesZeros(cell));
  return listed.some(({ size }) => size !== listed[0]?.size);
}
