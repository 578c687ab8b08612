import type { Cell, DateCell, Workbook } from '../workbook.js';
import type { NumberKind } from './number-format.js';
import { textCell } from './text.js';

const DAY = 86_400;
const DAY_ZERO = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };
/** Excel counts a 29 February 1900, which never was. */
const PHANTOM_LEAP_DAY = 60;
const YEAR_10000 = Date.UTC(10_000, 0, 1);

const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?|$)/;
const ISO_TIME = /^T?(\d\d):(\d\d):(\d\d(?:\.\d+)?)/;
const ISO_DURATION = /^(-)?P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/;

/** A stored number as its format shows it. One that no date can have stays a number. */
export function numberCell(value: number, kind: NumberKind, epoch: Workbook['epoch']): Cell {
  if (!Number.isFinite(value)) return { error: '#NUM!' };
  if (kind === 'number') return value;
  const seconds = Math.round(value * DAY);
  // A time format can hide a whole date, but a day or two is only a sum of hours.
  if (kind === 'duration' || (kind === 'time' && value < 366)) return clock(seconds);
  if (seconds > 0 && seconds < DAY) return clock(seconds);
  if (value <= 0 || (epoch === 1900 && Math.floor(value) === PHANTOM_LEAP_DAY)) return value;
  const early = epoch === 1900 && value < PHANTOM_LEAP_DAY ? DAY : 0;
  const moment = DAY_ZERO[epoch] + (seconds + early) * 1000;
  if (moment >= YEAR_10000) return value;
  const day = new Date(moment);
  const date = `${day.getUTCFullYear()}-${twoDigits(day.getUTCMonth() + 1)}-${twoDigits(day.getUTCDate())}`;
  return seconds % DAY === 0 ? { date } : { date, time: clock(seconds % DAY) };
}

/** A date, time or duration stored as ISO 8601. Any zone is ignored: the cell shows the clock time as written. */
export function isoCell(text: string): Cell {
  const [, date, ...time] = ISO_DATE.exec(text) ?? [];
  if (date) return isRealDate(date) ? dateAfter(date, secondsIn(time)) : textCell(text);
  const alone = ISO_TIME.exec(text);
  return alone ? clock(secondsIn(alone.slice(1))) : (durationOf(text) ?? textCell(text));
}

/** Rounded, since a spreadsheet often stores 10:30 as 10:29:59.999. */
function secondsIn([hours = '0', minutes = '0', seconds = '0']: readonly (string | undefined)[]): number {
  return Math.round(Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

function dateAfter(midnight: string, seconds: number): DateCell {
  const moment = new Date(Date.parse(`${midnight}T00:00Z`) + seconds * 1000).toISOString();
  return dateCell(moment.slice(0, 10), moment.slice(11, 19));
}

function isRealDate(date: string): boolean {
  return new Date(`${date}T00:00Z`).getUTCDate() === Number(date.slice(8));
}

function durationOf(text: string): string | undefined {
  const match = ISO_DURATION.exec(text);
  if (!match) return undefined;
  const [, minus, days = 0, hours = 0, minutes = 0, seconds = 0] = match;
  const total = Math.round(Number(days) * DAY + Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
  return clock(minus ? -total : total);
}

const dateCell = (date: string, time: string): DateCell => (time === '00:00:00' ? { date } : { date, time });

function clock(seconds: number): string {
  if (seconds < 0) return `-${clock(-seconds)}`;
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map(twoDigits).join(':');
}

const twoDigits = (part: number): string => String(part).padStart(2, '0');
