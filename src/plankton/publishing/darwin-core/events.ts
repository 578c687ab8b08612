import type { PlanktonRecord } from '../../model/record.js';
import type { SeenSample } from '../seen-samples.js';
import type { Cell } from '../table.js';
import { type ArchiveTable, DARWIN_CORE } from './archive-table.js';

export function eventId({ mission, sample }: Pick<PlanktonRecord, 'mission' | 'sample'>): string {
  return [mission, sample].map((name) => name.replace(/[%:\p{Cc}\u2028\u2029]/gu, encodeURIComponent)).join(':');
}

const terms = [
  'eventID',
  'eventDate',
  'decimalLatitude',
  'decimalLongitude',
  'locationID',
  'verbatimDepth',
  'minimumDepthInMeters',
  'maximumDepthInMeters',
  'samplingProtocol',
  'sampleSizeValue',
  'sampleSizeUnit',
];

export function eventTable(samples: SeenSample[]): ArchiveTable {
  return { file: 'event.csv', rowType: `${DARWIN_CORE}Event`, terms, rows: samples.map(event) };
}

function event(sample: SeenSample): Cell[] {
  const { date, latitude, longitude, station, depth, gear, volume_filtered } = sample.said;
  const required = [eventId(sample), agreed(date), agreed(latitude), agreed(longitude)];
  const protocol = gear.length > 0 ? `Gear ${all(gear)}` : null;
  const volume = agreed(volume_filtered);
  return [...required, all(station), all(depth), ...depthRange(all(depth)), protocol, volume, volume && 'cubic metre'];
}

const agreed = ([first = null, ...others]: readonly Cell[]): Cell => (others.length === 0 ? first : null);
const all = (values: readonly Cell[]): string => values.join(' | ');

// A single depth may be that of a bottle or the bottom of a haul, so it stays verbatim.
function depthRange(depth: string): Cell[] {
  const ends = /^(\d+(?:\.\d+)?)\s*-\s*(\d+(?:\.\d+)?)$/.exec(depth)?.slice(1).map(Number);
  return ends ? [Math.min(...ends), Math.max(...ends)] : [null, null];
}
