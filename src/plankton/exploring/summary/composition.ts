import { foldCase } from '../../../db/case-folding.js';
import { naturalOrder } from '../../model/natural-order.js';
import type { Filter } from '../filter.js';
import { totalWords as words } from '../words.js';
import type { Place } from './cells.js';
import { barOf, type CellTaxon, type Counted } from './grouping.js';
import type { Statistic } from './statistic.js';
import type { Bar, Charts, Stack, SummaryChoice } from './summary.js';

const NAMED_TAXA = 6;
const MOST_STACKS = 100;

/** `ranked` has the largest taxon first. */
export async function composition(
  statistic: Statistic,
  ranked: readonly CellTaxon[],
  by: SummaryChoice['by'],
): Promise<Pick<Charts, 'composition' | 'notShown'>> {
  const named = ranked.slice(0, NAMED_TAXA);
  const segments = segmentsOf(named, ranked.length > named.length);
  const segmentOf = ({ taxon }: Counted): number => (named.includes(taxon) ? named.indexOf(taxon) : named.length);
  const whole = await statistic.byGroup(segments.length > 0 ? statistic.cells : [], segmentOf);
  const places = [...statistic.split(placeKey(by)).values()]
    .map((cells) => ({ cells, place: cells[0].place, ...statistic.over(cells) }))
    .sort((a, b) => b.value - a.value);
  const shown = places.slice(0, MOST_STACKS);
  const spansMissions = by === 'sample' && new Set(shown.map(({ place }) => place.mission)).size > 1;
  const stacks: Stack[] = [];
  for (const { cells, place, ...figure } of shown) {
    const [filters, parts] = [filtersOf(place, by), await statistic.byGroup(cells, segmentOf)];
    stacks.push({
      label: spansMissions ? `${place.mission} ${place.sample}` : (place[by] ?? words.noStation()),
      ...figure,
      filters,
      segments: segments.map((segment, at) => ({
        ...segment,
        ...parts.of(at, whole),
        filters: [...filters, ...segment.filters],
      })),
    });
  }
  return { composition: stacks.sort((a, b) => naturalOrder(a.label, b.label)), notShown: places.length - shown.length };
}

/** Names that differ only in case are one place, as they are to the filter that a click adds. */
function placeKey(by: SummaryChoice['by']): (place: Place) => string {
  const folded = new Map<string, string>();
  return ({ mission, sample, station }) => {
    const name = by === 'sample' ? `${mission}\n${sample}` : (station ?? '');
    const key = folded.get(name) ?? foldCase(name);
    folded.set(name, key);
    return key;
  };
}

export function filtersOf({ mission, sample, station }: Place, by: SummaryChoice['by']): Filter[] {
  if (by === 'station') return [station ? { column: by, match: 'is', value: station } : { column: by, match: 'empty' }];
  return [
    { column: 'mission', match: 'is', value: mission },
    { column: 'sample', match: 'is', value: sample },
  ];
}

function segmentsOf(named: readonly CellTaxon[], hasOthers: boolean): Omit<Bar, 'value' | 'samples'>[] {
  const filters = named.map(({ column, name }): Filter => ({ column, match: 'is-not', value: name }));
  return [...named.map(barOf), ...(hasOthers ? [{ label: words.otherTaxa(), filters }] : [])];
}
