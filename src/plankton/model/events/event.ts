import { z } from 'zod';
import { Issue } from '../record.js';

const [text, number] = [z.string().nullable(), z.number().nullable()];

export const gears = ['ring-net', 'bioness', 'multinet', 'ctd', 'other'] as const;

export type Gear = (typeof gears)[number];

/** One line of a ship's log: something done with one instrument. It is stored as JSON, so its keys are for good. */
export const LoggedAction = z.object({
  event: z.string(),
  station: text,
  instrument: z.string(),
  gear: z.enum(gears),
  mesh: number,
  /** `deployed`, `bottom`, `recovered` or `aborted`, or else the log's own word. */
  action: z.string(),
  /** `YYYY-MM-DDTHH:MM:SS`, in UTC. */
  at: text,
  latitude: number,
  longitude: number,
  sounding: number,
  firstSample: text,
  lastSample: text,
  depth: number,
  wireOut: number,
  flowStart: number,
  flowEnd: number,
  author: text,
  comment: text,
});

export type LoggedAction = z.infer<typeof LoggedAction>;

/** What one file says. */
export const EventLog = z.object({
  layout: z.enum(['elog', 'event-csv']),
  mission: text,
  leader: text,
  protocol: text,
  platform: text,
  actions: z.array(LoggedAction),
  /** A value with an error is left empty. */
  issues: z.array(Issue),
});

export type EventLog = z.infer<typeof EventLog>;

export interface Position {
  readonly latitude: number;
  readonly longitude: number;
}

/** One tow or cast, from its first action to its last. */
export interface ShipEvent extends Omit<LoggedAction, 'action' | 'at' | keyof Position> {
  readonly isAborted: boolean;
  readonly start: string | null;
  readonly end: string | null;
  readonly from: Position | null;
  readonly to: Position | null;
}

/** `002` and `2` are one event. */
export const eventNumber = (written: string): string => written.replace(/^0+(?=\d+$)/, '');

/**
 * The events of these logs, oldest log first. One event may lie in two files. A later file that repeats one of an
 * event's actions is a correction, and takes the place of what the earlier file said of that event.
 */
export function eventsIn(logs: readonly Pick<EventLog, 'actions'>[]): ShipEvent[] {
  const accounts = new Map<string, LoggedAction[][]>();
  for (const { actions } of logs) {
    for (const [event, account] of grouped(actions, ({ event }) => event)) {
      const told = new Set(account.map(({ action }) => action));
      const kept = (accounts.get(event) ?? []).filter((earlier) => !earlier.some(({ action }) => told.has(action)));
      accounts.set(event, [...kept, account]);
    }
  }
  return [...accounts.values()]
    .flatMap((parts) => {
      const actions = parts.flat();
      // At a fixed station, a CTD and each net share one number, and the nets have the CTD's position.
      const cast = actions.filter(({ gear }) => gear === 'ctd');
      return [...grouped(actions, ({ instrument }) => instrument.toLowerCase()).values()].map((own) =>
        eventOf(own, cast),
      );
    })
    .sort((a, b) => (a.start ?? '').localeCompare(b.start ?? ''));
}

function grouped<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

function eventOf(own: readonly LoggedAction[], cast: readonly LoggedAction[]): ShipEvent {
  const actions = inOrder(own);
  // Early values are often wrong, and put right when the gear is back on deck.
  const last = <Field extends keyof LoggedAction>(field: Field): LoggedAction[Field] | null =>
    actions.findLast((action) => action[field] !== null)?.[field] ?? null;
  const times = actions.flatMap(({ at }) => at ?? []);
  const track = trackOf(actions) ?? trackOf(inOrder(cast)) ?? [];
  const sounded = soundedIn(actions) ?? soundedIn(cast);
  return {
    ...{ event: last('event') ?? '', station: last('station') },
    ...{ instrument: last('instrument') ?? '', gear: last('gear') ?? 'other', mesh: last('mesh') },
    isAborted: actions.some(({ action }) => action === 'aborted'),
    ...{ start: times[0] ?? null, end: times.at(-1) ?? null, from: track[0] ?? null, to: track.at(-1) ?? null },
    ...{ firstSample: last('firstSample'), lastSample: last('lastSample'), depth: last('depth') },
    ...{ wireOut: last('wireOut'), flowStart: last('flowStart'), flowEnd: last('flowEnd') },
    ...{ sounding: sounded?.sounding ?? null, author: sounded?.author ?? last('author') },
    comment: [...new Set(actions.flatMap(({ comment }) => comment ?? []))].join(' ') || null,
  };
}

/** An action with no time keeps its place after the one before it. */
function inOrder(actions: readonly LoggedAction[]): LoggedAction[] {
  let latest = '';
  const timed = actions.map((action) => {
    latest = action.at ?? latest;
    return { action, at: latest };
  });
  return timed.sort((a, b) => a.at.localeCompare(b.at)).map(({ action }) => action);
}

function trackOf(actions: readonly LoggedAction[]): Position[] | undefined {
  const track = actions.flatMap(({ latitude, longitude }) =>
    latitude === null || longitude === null ? [] : { latitude, longitude },
  );
  return track.length > 0 ? track : undefined;
}

function soundedIn(actions: readonly LoggedAction[]): LoggedAction | undefined {
  return ['bottom', 'recovered', 'deployed'].flatMap(
    (wanted) => actions.findLast(({ action, sounding }) => action === wanted && sounding !== null) ?? [],
  )[0];
}
