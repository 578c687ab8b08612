import { quoted } from '../../../base/wording.js';
import { calendarDate, fullYear, monthNumber } from '../../../sheets/values/date.js';
import { parseDegrees } from '../../../sheets/values/degrees.js';
import { parseNumber } from '../../../sheets/values/number.js';
import { cellText } from '../../../sheets/values/text.js';
import { fullHeader } from '../mapping/line.js';
import type { RowReader } from '../row-reader.js';
import type { Column } from '../table.js';

const VOLUME_UNIT = /(?<![a-z])(?:(ml|cc|cm[ ^_]?3)|(l|lit(?:re|er)s?|dm[ ^_]?3))(?![a-z])/i;

/** What loggers and archives write for a number that is missing. */
export function isMissingMark(number: number | null): boolean {
  return number !== null && number <= -99 && /^-9+(?:\.9+)?$/.test(String(number));
}

/** From one column, or from whole degrees and their minutes. A header that says west or south gives the sign. */
export function readDegrees(row: RowReader, columns: readonly Column[], limit: 90 | 180): number | null {
  const [column, minutes] = columns;
  const cell = row.cell(column);
  if (!column || cell === null) return null;
  const text = minutes
    ? `${cellText(cell)} ${row.number(minutes) ?? row.missing(minutes, 'minutes') ?? 0}`
    : cellText(cell);
  const degrees = typeof cell === 'number' && !minutes ? cell : (parseDegrees(text) ?? parseNumber(text, '.'));
  if (degrees !== undefined && degrees < -limit && isMissingMark(degrees)) return null;
  if (degrees === undefined || degrees < -limit || degrees > (limit === 90 ? 90 : 360)) {
    return row.fail(column, `${quoted(text)} is not a ${limit === 90 ? 'latitude' : 'longitude'} in degrees.`);
  }
  if (
    degrees > 0 &&
    !/[NE]/i.test(text) &&
    /(?:[\s_([°]|deg\w*?)(?:[WS]|west|south|ouest)[)\]]*$/i.test(fullHeader(column).normalize('NFKC'))
  )
    return -degrees;
  return degrees > 180 ? Number((degrees - 360).toFixed(10)) : degrees;
}

/** Cubic metres, unless the header says litres or millilitres. */
export function readVolume(row: RowReader, column: Column | undefined): number | null {
  const volume = row.number(column);
  if (!column || volume === null || isMissingMark(volume)) return null;
  if (volume <= 0) {
    row.tally(column, 'A volume filtered must be above 0, so none was kept.');
    return null;
  }
  return inCubicMetres(volume, column);
}

export function inCubicMetres(volume: number, column: Column): number {
  const [, milli, litres] = VOLUME_UNIT.exec(fullHeader(column).normalize('NFKC')) ?? [];
  return volume / (milli ? 1e6 : litres ? 1000 : 1);
}

/** A date from a column each for year, month and day. With one of them missing there is no date. */
export function readDateParts(row: RowReader, [year, month, day]: readonly (Column | undefined)[]): string | null {
  const [y, m, d] = [row.identifier(year), row.identifier(month), row.identifier(day)];
  if (y === null || m === null || d === null) return null;
  const date = calendarDate(fullYear(y), monthNumber(m), Number(d));
  return date ?? row.fail(day, `There is no day ${quoted(d)} in month ${quoted(m)} of ${quoted(y)}.`);
}
