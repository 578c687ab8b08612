import type { Message } from '../../../base/message.js';
import type { SampleKind } from '../record.js';
import type { Logged, Sample } from '../sample.js';
import { eventNumber, type Gear, type ShipEvent } from './event.js';
import { type Nets, netOf, volumeOf } from './nets.js';
import { words } from './words.js';

type Counted = Pick<Sample, 'name' | 'kind' | 'sheet' | 'correction' | 'disputed' | 'sheetDates'>;

export interface Matching<S extends Counted = Sample> {
  readonly matched: readonly { sample: S; logged: Logged; doubts: Message[] }[];
  readonly samplesWithoutEvent: readonly { sample: S; reason: Message }[];
  /** Tows and casts that were not aborted. */
  readonly eventsWithoutCounts: readonly ShipEvent[];
  readonly aborted: readonly ShipEvent[];
}

const NETS: readonly Gear[] = ['ring-net', 'bioness', 'multinet'];
const TAKEN_WITH: Record<SampleKind, readonly Gear[]> = { net: NETS, bottle: ['ctd'], other: [...NETS, 'ctd'] };

/** Finds each sample's event. Where the log and the sheet leave a doubt, the sample gets nothing, and the reason. */
export function matchEvents<S extends Counted>(
  samples: readonly S[],
  events: readonly ShipEvent[],
  nets: Nets,
): Matching<S> {
  const matched: Matching<S>['matched'][number][] = [];
  const samplesWithoutEvent: Matching<S>['samplesWithoutEvent'][number][] = [];
  for (const sample of samples) {
    const found = eventOf(sample, events);
    if ('message' in found) {
      samplesWithoutEvent.push({ sample, reason: found });
    } else {
      const logged = loggedFor(sample, found, nets);
      matched.push({ sample, logged, doubts: [...doubtsOf(sample, logged)] });
    }
  }
  const used = new Set(matched.map(({ logged }) => logged.event));
  const unused = events.filter((event) => !used.has(event) && TAKEN_WITH.other.includes(event.gear));
  return {
    matched,
    samplesWithoutEvent,
    eventsWithoutCounts: unused.filter(({ isAborted }) => !isAborted),
    aborted: unused.filter(({ isAborted }) => isAborted),
  };
}

function eventOf({ name, kind, sheet, correction }: Counted, events: readonly ShipEvent[]): ShipEvent | Message {
  const [written, mesh] = [correction.event ?? sheet.event, correction.mesh ?? sheet.mesh];
  const number = written === null ? null : eventNumber(written);
  const possible = events.filter(({ gear }) => TAKEN_WITH[kind].includes(gear));
  const holders = possible.filter((event) => !event.isAborted && holds(event, name));
  const numbered = possible.filter(({ event }) => event === number);
  const live = numbered.filter(({ isAborted }) => !isAborted);
  // A person's word settles it. Otherwise an event that lists other samples is not this one's.
  const agreeing = live.filter(
    (event) => correction.event || !event.firstSample || !isNumber(name) || holds(event, name),
  );
  const goesById = number === null || (kind === 'bottle' && agreeing.length === 0);
  const found = narrowed(
    narrowed(goesById ? holders : agreeing, (event) => holds(event, name)),
    (event) => event.mesh === mesh,
  );
  if (found.length > 1) return words.severalEvents({ events: found.map(({ event }) => event).join(', ') });
  if (found[0]) return found[0];
  if (number === null) return words.noEventHolds();
  const why = live.length > 0 ? 'others' : numbered.length > 0 ? 'aborted' : 'absent';
  const reason = words.notThatEvent({ event: number, why });
  return holders[0] ? words.heldByAnother({ reason, event: holders[0].event }) : reason;
}

const isNumber = (name: string): boolean => /^\d+$/.test(name);

function holds({ firstSample: first, lastSample: last }: ShipEvent, name: string): boolean {
  if (first === null) return false;
  if (!isNumber(name) || !isNumber(first)) return [first, last].some((id) => id?.toLowerCase() === name.toLowerCase());
  return Number(name) === Number(first) || (Number(name) > Number(first) && Number(name) <= Number(last));
}

function narrowed(events: readonly ShipEvent[], isWanted: (event: ShipEvent) => boolean): readonly ShipEvent[] {
  return events.some(isWanted) ? events.filter(isWanted) : events;
}

/** The log knows when and where better than a count sheet does. For the rest, it only fills what the sheet lacks. */
function loggedFor({ sheet, correction, disputed }: Counted, event: ShipEvent, nets: Nets): Logged {
  const isNet = NETS.includes(event.gear);
  const mesh = correction.mesh ?? sheet.mesh ?? event.mesh;
  const volume = volumeOf(event, mesh, nets);
  const isRingNet = event.gear === 'ring-net';
  const lacking = {
    ...{ station: event.station, event: event.event, mesh: isNet ? event.mesh : null },
    ...(isRingNet && event.depth && sheet.max_depth === null && { min_depth: 0, max_depth: event.depth }),
    volume_filtered: volume?.cubicMetres,
  };
  const said = new Set<string>([
    ...disputed,
    ...Object.entries(sheet).flatMap(([field, value]) => (value === null ? [] : field)),
  ]);
  const offered = [
    ...Object.entries({ date: event.start?.slice(0, 10), time: event.start?.slice(11), ...event.from }),
    ...Object.entries(lacking).filter(([field]) => !said.has(field)),
  ];
  const values = Object.fromEntries(
    offered.filter(([field, value]) => (value ?? null) !== null && !(field in correction)),
  );
  return { event, net: (isRingNet && netOf(nets, mesh)) || null, volume, values };
}

const DAY = 24 * 60 * 60 * 1000;

function* doubtsOf({ sheet, sheetDates, correction }: Counted, { event, volume, values }: Logged): Generator<Message> {
  const { date } = values;
  // A sheet may have the local day, which can be one off the log's UTC.
  if (date && sheetDates.some((day) => Math.abs(Date.parse(day) - Date.parse(date)) > DAY)) {
    yield words.otherDate({ sheet: sheetDates.join(' – '), log: date });
  }
  const key = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]|(?<!\d)0+(?=\d)/gu, '');
  if (sheet.station && event.station && !correction.station && key(sheet.station) !== key(event.station)) {
    yield words.otherStation({ sheet: sheet.station, log: event.station });
  }
  const mesh = correction.mesh ?? sheet.mesh;
  if (mesh && event.mesh && Math.abs(mesh - event.mesh) > mesh / 10)
    yield words.otherMesh({ sheet: mesh, log: event.mesh });
  if (volume?.doubt && (correction.volume_filtered ?? sheet.volume_filtered) === null) yield volume.doubt;
}
