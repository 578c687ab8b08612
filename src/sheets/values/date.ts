import type { Cell, DateCell } from '../workbook.js';
import { headerKey } from './header.js';
import { isDate } from './text.js';

export type DateOrder = 'dmy' | 'mdy';

const DAY_MS = 86_400_000;
const TIME =
  /(?:^|[T\s,]+)(\d{1,2})[:h](\d\d)(?::(\d\d)(?:[.,](\d)\d*)?)?\s*(?:([ap])\.?m\.?)?\s*(?:Z|[A-Z]{3}|[+-]\d\d(?::?\d\d)?)?$/i;
const WEEKDAY =
  /^(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?|(?:lun|mar|mercre|jeu|vendre|same)di|dimanche)\b[\s,.]*/i;
// English, French, Spanish, German and Portuguese. Any start of three letters or more will do.
const MONTHS = [
  'january janvier enero januar janeiro',
  'february fevrier febrero februar fevereiro',
  'march mars marzo marz mrz marco',
  'april avril abril',
  'may mai mayo maio',
  'june juin junio juni junho',
  'july juillet julio juli julho',
  'august aout agosto',
  'september septembre septiembre setembro',
  'october octobre octubre oktober outubro',
  'november novembre noviembre novembro',
  'december decembre diciembre dezember dezembro',
].map((names) => names.split(' '));

/** The date in a cell, however it is spelt. A time zone is ignored: the day is the one that was written. */
export function parseDate(cell: Cell, order: DateOrder, epoch: 1900 | 1904): DateCell | undefined {
  // A date cell this early is a time of day, or a year that was typed into a column formatted for dates.
  if (isDate(cell)) return cell.date >= '1910' || cell.date < '1899' ? cell : undefined;
  if (typeof cell === 'number') return fromNumber(cell, epoch);
  if (typeof cell !== 'string') return undefined;
  if (/^(?:\d{5}(?:[.,]\d+)?|\d{8}(?:[.,]0+)?)$/.test(cell)) return fromNumber(Number(cell.replace(',', '.')), epoch);
  const date = fromParts(cell.replace(TIME, '').replace(WEEKDAY, ''), order);
  if (date === undefined || !TIME.test(cell)) return date === undefined ? undefined : { date };
  const time = parseTime(cell);
  return time === undefined ? undefined : dateCell(date, time);
}

/** The order that `text` must be read in, `either` when the two give different days, or nothing to go by. */
export function dateOrderOf(text: string): DateOrder | 'either' | undefined {
  if (!/(?:^|\s)\d\d?[-/.\s]+\d\d?[-/.\s]/.test(text)) return undefined;
  const [dmy, mdy] = [parseDate(text, 'dmy', 1900)?.date, parseDate(text, 'mdy', 1900)?.date];
  if (dmy === mdy) return undefined;
  if (dmy === undefined) return 'mdy';
  return mdy === undefined ? 'dmy' : 'either';
}

/** `HH:MM:SS`, from a time of day that stands alone or after a date, or from a fraction of a day. */
export function parseTime(cell: Cell): string | undefined {
  if (isDate(cell)) return cell.time ?? '00:00:00';
  if (typeof cell === 'number') return cell >= 0 && cell < 1 ? timestamp(cell * DAY_MS).slice(11, 19) : undefined;
  const [, hours, minutes = '', seconds = '00', tenths = '0', half] =
    (typeof cell === 'string' && TIME.exec(cell)) || [];
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  if (!(hour <= 24 && minutes < '60' && seconds < '60')) return undefined;
  const time = `${twoDigits(hour)}:${minutes}:${seconds}`;
  // The day is the one that was written, so its last second is not rounded up.
  if (tenths < '5' || time >= '23:59:59') return time;
  return timestamp(Date.parse(`1970-01-01T${time}Z`) + 1000).slice(11, 19);
}

function fromNumber(number: number, epoch: 1900 | 1904): DateCell | undefined {
  if (number >= 10_000 && number < 80_000) {
    const moment = timestamp((number - (epoch === 1900 ? 25_569 : 24_107)) * DAY_MS);
    return dateCell(moment.slice(0, 10), moment.slice(11, 19));
  }
  const date = calendarDate(Math.floor(number / 10_000), Math.floor(number / 100) % 100, number % 100);
  return date === undefined ? undefined : { date };
}

function fromParts(text: string, order: DateOrder): string | undefined {
  const parts = text.replace(/(?<=\d)(?:st|nd|rd|th|er)\b|\b(?:of|de)\b/gi, ' ').match(/\d+|[\p{L}\p{M}]+/gu) ?? [];
  const [first = '', second = '', third = ''] = parts;
  if (parts.length !== 3) return undefined;
  if (/^\d{4}$/.test(first)) return calendarDate(Number(first), monthNumber(second), Number(third));
  const monthFirst = /\D/.test(first) || (order === 'mdy' && !/\D/.test(second));
  const [day, month] = monthFirst ? [second, first] : [first, second];
  return calendarDate(fullYear(third), monthNumber(month), Number(day));
}

/** 1 to 12 from a month's name; digits as they are; otherwise NaN. */
export function monthNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  const key = headerKey(text);
  const months = MONTHS.flatMap((names, index) => (names.some((name) => name.startsWith(key)) ? index + 1 : []));
  return key.length >= 3 && months.length === 1 ? Number(months[0]) : Number.NaN;
}

/** A year of two digits is the latest such year that is not still to come. */
export function fullYear(text: string): number {
  if (text.length !== 2) return Number(text);
  const year = 2000 + Number(text);
  return year > new Date().getUTCFullYear() + 1 ? year - 100 : year;
}

/** `YYYY-MM-DD`, if there is such a day. */
export function calendarDate(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && year >= 1700 && year < 2200 ? `${year}-${twoDigits(month)}-${twoDigits(day)}` : undefined;
}

const dateCell = (date: string, time: string): DateCell => (time === '00:00:00' ? { date } : { date, time });
const timestamp = (ms: number): string => new Date(Math.round(ms / 1000) * 1000).toISOString();
const twoDigits = (number: number): string => String(number).padStart(2, '0');
