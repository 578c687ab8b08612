// English: an archive is in English.
import type { Position } from '../../model/events/event.js';
import type { PlanktonRecord } from '../../model/record.js';
import type { Sample } from '../../model/sample.js';
import type { Dataset } from '../dataset.js';
import { type Span, spanOf } from '../span.js';
import type { Cell } from '../table.js';
import { type ArchiveTable, DARWIN_CORE } from './archive-table.js';

export const SYNTHETIC = 'These data are synthetic: Ringnet made them up, and they are not real observations.';

/** By the sample's id. */
export type EventIds = ReadonlyMap<number, string>;

/** `MISSION:SAMPLE`. The IPT ignores case, so a later sample that would repeat one gets its kind, and then a number. */
export function eventIds({ mission, samples }: Dataset): EventIds {
  const escaped = (name: string): string => name.replace(/[%:\p{Cc}\u2028\u2029]/gu, encodeURIComponent);
  const [ids, taken] = [new Map<number, string>(), new Set<string>()];
  for (const { id, name, kind } of samples.toSorted((a, b) => a.id - b.id)) {
    const plain = `${escaped(mission.name)}:${escaped(name)}`;
    let free = plain;
    for (let nth = 1; taken.has(free.toLowerCase()); nth++) free = `${plain}:${kind}${nth > 1 ? nth : ''}`;
    taken.add(free.toLowerCase());
    ids.set(id, free);
  }
  return ids;
}

/** What the rows of a sample say, which may be more than one thing. */
export type Verbatim = Pick<PlanktonRecord, 'station' | 'depth' | 'gear'> & { sample_id: number };

const terms = [
  ...['eventID', 'eventDate', 'decimalLatitude', 'decimalLongitude', 'locationID', 'verbatimDepth'],
  ...['minimumDepthInMeters', 'maximumDepthInMeters', 'samplingProtocol', 'sampleSizeValue', 'sampleSizeUnit'],
  ...['parentEventID', 'eventType', 'fieldNumber', 'year', 'month', 'day', 'geodeticDatum'],
  ...['coordinateUncertaintyInMeters', 'footprintWKT', 'footprintSRS', 'eventRemarks'],
];

const DATUM = 'EPSG:4326';
/** What is usually allowed for a GPS fix. */
const FIX_METRES = 30;

export function eventTable(dataset: Dataset, ids: EventIds, verbatim: readonly Verbatim[]): ArchiveTable {
  const said = new Map(dataset.samples.map(({ id }): [number, Verbatim[]] => [id, []]));
  for (const row of verbatim) said.get(row.sample_id)?.push(row);
  const rows = dataset.samples.map((sample): Cell[] => [
    ids.get(sample.id) ?? null,
    ...event(sample, said.get(sample.id) ?? []),
    dataset.isSynthetic ? SYNTHETIC : null,
  ]);
  return { file: 'event.csv', rowType: `${DARWIN_CORE}Event`, terms, rows };
}

function event(sample: Sample, said: readonly Verbatim[]): Cell[] {
  const { name, latitude, longitude, min_depth, max_depth, volume_filtered, logged } = sample;
  const all = (field: 'station' | 'depth' | 'gear'): string =>
    [...new Set(said.flatMap((row) => row[field] ?? []))].sort().join(' | ');
  const span = spanOf(sample);
  const track = metresBetween(span.from, span.to);
  const line = [span.from, span.to].map((end) => `${end.longitude} ${end.latitude}`).join(', ');
  return [
    ...[eventDate(span), latitude, longitude, all('station'), all('depth'), min_depth, max_depth],
    ...[all('gear') ? `Gear ${all('gear')}` : instrumentOf(sample), volume_filtered, volume_filtered && 'cubic metre'],
    ...[null, 'Sample', name, ...span.start.date.split('-').map(Number), DATUM],
    logged?.values.latitude === undefined ? null : Math.ceil(track) + FIX_METRES,
    ...(track > 0 ? [`LINESTRING (${line})`, DATUM] : [null, null]),
  ];
}

/** A time that no log gave has no zone, which Darwin Core reads as local. */
function eventDate({ start, end, isUtc }: Span): string {
  const ends = [start, end].map(({ date, time }) => (time === null ? date : `${date}T${time}${isUtc ? 'Z' : ''}`));
  return [...new Set(ends)].join('/');
}

const INSTRUMENTS = { 'ring-net': 'Ring net', bioness: 'BIONESS', multinet: 'Multinet', ctd: 'CTD rosette bottle' };

export function instrumentOf({ logged, kind, gear }: Sample): string | null {
  if (logged && logged.event.gear !== 'other') return INSTRUMENTS[logged.event.gear];
  return { net: 'Plankton net', bottle: 'Water bottle', other: gear }[kind];
}

/** Flat, which is near enough over the length of a tow. */
function metresBetween(from: Position, to: Position): number {
  const east = ((to.longitude - from.longitude + 540) % 360) - 180;
  const distance = Math.hypot(to.latitude - from.latitude, east * Math.cos((from.latitude * Math.PI) / 180)) * 111_195;
  return Number(distance.toFixed(2));
}
