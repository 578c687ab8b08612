// English: an archive is in English.
import { naturalOrder } from '../../model/natural-order.js';
import type { Dataset } from '../dataset.js';
import { type Span, spanOf } from '../span.js';
import { element } from './xml.js';

const STATIONS_NAMED = 40;

const around = (name: string, ...children: string[]): string => `<${name}>${children.join('')}</${name}>`;

/** Where, when and which groups, as the data itself shows them. */
export function coverage(dataset: Dataset): string {
  const spans = dataset.samples.map(spanOf);
  return around('coverage', geographic(dataset, spans), temporal(spans), taxonomic(dataset));
}

function geographic({ mission, samples }: Dataset, spans: readonly Span[]): string {
  const stations = [...new Set(samples.flatMap(({ station }) => station ?? []))].sort(naturalOrder);
  const named = stations.length > 0 && stations.length <= STATIONS_NAMED ? `: ${stations.join(', ')}` : '';
  const positions = spans.flatMap(({ from, to }) => [from, to]);
  const latitudes = positions.map(({ latitude }) => latitude).sort((a, b) => a - b);
  const [west, east] = narrowestArc(positions.map(({ longitude }) => longitude));
  const bounds = Object.entries({ west, east, north: latitudes.at(-1), south: latitudes[0] });
  return around(
    'geographicCoverage',
    element('geographicDescription', `The stations of mission ${mission.name}${named}.`),
    around(
      'boundingCoordinates',
      ...bounds.map(([side, degrees]) => element(`${side}BoundingCoordinate`, String(degrees))),
    ),
  );
}

/** Leaves out the widest gap, so that a cruise across the 180th meridian does not span the globe. */
function narrowestArc(longitudes: number[]): [west: number, east: number] {
  const sorted = longitudes.sort((a, b) => a - b);
  let widest = { west: 0, east: 0, gap: -1 };
  for (const [index, west] of sorted.entries()) {
    const east = sorted.at(index - 1) ?? west;
    const gap = west - east + (index === 0 ? 360 : 0);
    if (gap > widest.gap) widest = { west, east, gap };
  }
  return [widest.west, widest.east];
}

function temporal(spans: readonly Span[]): string {
  const days = spans.flatMap(({ start, end }) => [start.date, end.date]).sort();
  const [first, last] = [element('calendarDate', days[0] ?? ''), element('calendarDate', days.at(-1) ?? '')];
  const range = around('rangeOfDates', around('beginDate', first), around('endDate', last));
  return around('temporalCoverage', first === last ? around('singleDateTime', first) : range);
}

function taxonomic({ counted, classifications }: Dataset): string {
  const known = counted.flatMap(({ aphia_id }) => classifications.get(aphia_id ?? 0) ?? []);
  const groups = (['kingdom', 'phylum', 'class'] as const).flatMap((rank) =>
    [...new Set(known.flatMap((taxon) => taxon[rank] ?? []))]
      .sort()
      .map((name) =>
        around('taxonomicClassification', element('taxonRankName', rank), element('taxonRankValue', name)),
      ),
  );
  return groups.length > 0 ? around('taxonomicCoverage', ...groups) : '';
}
