import type { Position } from '../model/events/event.js';
import type { Sample } from '../model/sample.js';

interface Moment {
  readonly date: string;
  readonly time: string | null;
}

/** When and where a sample began and ended. */
export interface Span {
  readonly start: Moment;
  readonly end: Moment;
  /** Only a log's times are known to be. */
  readonly isUtc: boolean;
  readonly from: Position;
  readonly to: Position;
}

/** Of a sample that has a date and a position. It has its event's end only while it has that event's start. */
export function spanOf({ name, date, time, latitude, longitude, logged }: Sample): Span {
  if (date === null || latitude === null || longitude === null) throw new Error(`Sample ${name} is not fit to publish`);
  const [start, from] = [
    { date, time },
    { latitude, longitude },
  ];
  const isUtc = logged?.event.start === `${date}T${time}`;
  const [endDate = date, endTime = time] = (isUtc && logged?.event.end?.split('T')) || [];
  const to = (logged?.values.latitude !== undefined && logged.event.to) || from;
  return { start, end: { date: endDate, time: endTime }, isUtc, from, to };
}
