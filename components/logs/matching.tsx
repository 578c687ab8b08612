import type { Children } from '@kitajs/html';
import { say } from '../../src/base/message.js';
import type { ShipEvent } from '../../src/plankton/model/events/event.js';
import type { Matching } from '../../src/plankton/model/events/matching.js';
import { formatExact } from '../format.js';
import { ScrollingTable } from '../loader/scrolling-table.js';
import { formatPosition } from '../missions/position.js';
import { words } from './words.js';

const MOST_SHOWN = 300;

/** Which sample has which event, and what is left over on either side. */
export function MatchedEvents({ matching }: { matching: Matching }): JSX.Element {
  const { matched, samplesWithoutEvent, eventsWithoutCounts, aborted } = matching;
  const doubts = matched.flatMap(({ sample, doubts }) => doubts.map((doubt) => ({ sample, reason: doubt })));
  const aboutSample = ({ sample, reason }: Matching['samplesWithoutEvent'][number]): JSX.Element => (
    <li>
      <strong safe>{sample.name}</strong> <span safe>{say(reason)}</span>
    </li>
  );
  return (
    <div class="matching">
      <Group title={words.toCheck({ count: doubts.length })} count={doubts.length} isOpen>
        <ul>{doubts.slice(0, MOST_SHOWN).map(aboutSample)}</ul>
      </Group>
      <Group
        title={words.withoutEvent({ count: samplesWithoutEvent.length })}
        count={samplesWithoutEvent.length}
        isOpen
      >
        <ul>{samplesWithoutEvent.slice(0, MOST_SHOWN).map(aboutSample)}</ul>
      </Group>
      <Group title={words.withEvent({ count: matched.length })} count={matched.length} isOpen>
        <MatchedTable matched={matched.slice(0, MOST_SHOWN)} />
      </Group>
      <Group
        title={words.withoutCounts({ count: eventsWithoutCounts.length })}
        count={eventsWithoutCounts.length}
        isOpen={matched.length === 0 || eventsWithoutCounts.length <= 10}
      >
        <EventTable label={words.eventsWithoutCounts()} events={eventsWithoutCounts} />
      </Group>
      <Group title={words.aborted({ count: aborted.length })} count={aborted.length} isOpen={aborted.length <= 10}>
        <EventTable label={words.abortedEvents()} events={aborted} />
      </Group>
    </div>
  );
}

function Group({
  title,
  count,
  isOpen,
  children,
}: {
  title: string;
  count: number;
  isOpen: boolean;
  children: Children;
}): JSX.Element {
  if (count === 0) return '';
  return (
    <details open={isOpen}>
      <summary safe>{title}</summary>
      {children}
      {count > MOST_SHOWN && <p safe>{words.andMore({ count: count - MOST_SHOWN })}</p>}
    </details>
  );
}

function MatchedTable({ matched }: Pick<Matching, 'matched'>): JSX.Element {
  return (
    <ScrollingTable label={words.samplesWithEvent()}>
      <thead>
        <tr>
          <th scope="col">{words.sample()}</th>
          <EventHeaders />
          <th scope="col">{words.volume()}</th>
          <th scope="col">{words.working()}</th>
        </tr>
      </thead>
      <tbody>
        {matched.map(({ sample, logged: { event, volume, values } }) => {
          const own = sample.correction.volume_filtered ?? sample.sheet.volume_filtered;
          const cubicMetres = values.volume_filtered ?? own;
          return (
            <tr>
              <th scope="row" safe>
                {sample.name}
              </th>
              <EventCells event={event} />
              <td safe>{cubicMetres === null ? '' : formatExact(cubicMetres)}</td>
              <td safe>{say(own === null ? (volume?.working ?? '') : words.ownVolume())}</td>
            </tr>
          );
        })}
      </tbody>
    </ScrollingTable>
  );
}

function EventTable({ label, events }: { label: string; events: readonly ShipEvent[] }): JSX.Element {
  return (
    <ScrollingTable label={label}>
      <thead>
        <tr>
          <EventHeaders />
          <th scope="col">{words.sampleIds()}</th>
          <th scope="col">{words.comment()}</th>
        </tr>
      </thead>
      <tbody>
        {events.slice(0, MOST_SHOWN).map((event) => (
          <tr>
            <EventCells event={event} />
            <td safe>{[event.firstSample, event.lastSample].filter(Boolean).join(' – ')}</td>
            <td safe>{event.comment ?? ''}</td>
          </tr>
        ))}
      </tbody>
    </ScrollingTable>
  );
}

function EventHeaders(): JSX.Element {
  const headers = [words.event(), words.station(), words.start(), words.position(), words.sounding()];
  return (
    <>
      {headers.map((header) => (
        <th scope="col">{header}</th>
      ))}
    </>
  );
}

function EventCells({
  event: { event, instrument, station, start, from, sounding },
}: {
  event: ShipEvent;
}): JSX.Element {
  return (
    <>
      <td safe>{`${event} · ${instrument}`}</td>
      <td safe>{station ?? ''}</td>
      <td safe>{start?.slice(0, 16).replace('T', ' ') ?? ''}</td>
      <td safe>{from === null ? '' : formatPosition(from)}</td>
      <td safe>{sounding === null ? '' : formatExact(sounding)}</td>
    </>
  );
}
