import { depthRange } from '../../model/sample.js';
import { inWords } from '../columns.js';
import { Filter, joinList } from '../filter.js';
import type { Cell, Place } from './cells.js';
import type { Statistic } from './statistic.js';
import type { Charts } from './summary.js';

const MOST_RANGES = 12;
/** Metres. Each class takes in its deeper end. */
const CLASSES = [0, 10, 25, 50, 100, 200, 500, 1000, 2000, 4000, 11_000];
const SHELF_CLASSES = [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100];

type Range = readonly [top: number, bottom: number];

/** By the layers that were sampled, as of a multi-net or bottles. Where hauls are too varied, by how deep they went. */
export function depthsOf(statistic: Statistic): Charts['depths'] {
  const sampled = new Map<string, Range | undefined>();
  const rangeOf = ({ depth, sample_kind }: Place): Range | undefined => {
    const key = `${sample_kind} ${depth}`;
    if (!sampled.has(key)) {
      const { min_depth, max_depth } = depthRange(depth, sample_kind);
      sampled.set(key, max_depth === null ? undefined : [min_depth ?? max_depth, max_depth]);
    }
    return sampled.get(key);
  };
  const ranges = statistic.cells.map(({ place }) => rangeOf(place));
  const unknown = statistic.cells.filter((_, at) => !ranges[at]);
  const areClasses = new Set([...sampled.values()].flatMap((range) => range?.join() ?? [])).size > MOST_RANGES;
  const classes = [...sampled.values()].some((range) => range && range[1] > 100) ? CLASSES : SHELF_CLASSES;
  const layers = new Map<string, { range: Range; cells: Cell[] }>();
  for (const [at, cell] of statistic.cells.entries()) {
    const own = ranges[at];
    if (!own) continue;
    const range = areClasses ? classOf(own, classes) : own;
    const key = `${range[0]} ${range[1]}`;
    if (!layers.get(key)?.cells.push(cell)) layers.set(key, { range, cells: [cell] });
  }
  const bars = [...layers.values()]
    .sort((a, b) => a.range[1] - b.range[1] || a.range[0] - b.range[0])
    .map(({ range, cells }) => ({
      label: `${[...new Set(range)].map((metres) => inWords('depth', metres)).join('–')} m`,
      ...statistic.over(cells),
      filters: filtersFor(cells),
    }));
  return { bars, areClasses, unknown: statistic.over(unknown).samples };
}

function classOf([, bottom]: Range, classes: readonly number[]): Range {
  const at = classes.findLastIndex((metres, index) => index === 0 || metres < bottom);
  return [classes[at] ?? 0, classes[at + 1] ?? bottom];
}

/** None where the depths are too many to list. */
function filtersFor(cells: readonly Cell[]): Filter[] {
  const depths = [...new Set(cells.map(({ place }) => place.depth ?? ''))].sort(
    (a, b) => Number.parseFloat(a) - Number.parseFloat(b),
  );
  const { data } = Filter.safeParse({
    column: 'depth',
    match: depths.length > 1 ? 'one-of' : 'is',
    value: joinList(depths),
  });
  return data ? [data] : [];
}
