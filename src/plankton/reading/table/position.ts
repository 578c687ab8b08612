import { quote } from '../../../base/wording.js';
import { parseDegrees } from '../../../sheets/values/degrees.js';
import { parseNumber } from '../../../sheets/values/number.js';
import { cellText } from '../../../sheets/values/text.js';
import { isMissingMark } from './fields.js';
import type { RowReader } from './row-reader.js';
import { type Column, fullHeader } from './table.js';
import { words } from './words.js';

/** The unit of a position whose degrees and minutes run together, as ICES writes them: 5730.00 is 57° 30′. */
export const PACKED = 'ddmm';

const WEST_OR_SOUTH = /(?:[\s_([°]|deg\w*?)(?:[WS]|west|south|ouest)[)\]]*$/i;

/** From one column, or from whole degrees and their minutes. A header that says west or south gives the sign. */
export function readDegrees(row: RowReader, [column, minutes]: readonly Column[], limit: 90 | 180): number | null {
  const cell = row.cell(column);
  if (!column || cell === null) return null;
  const text = minutes
    ? `${cellText(cell)} ${row.number(minutes) ?? row.missing(minutes, words.minutes()) ?? 0}`
    : cellText(cell);
  const written = typeof cell === 'number' && !minutes ? cell : (parseDegrees(text) ?? parseNumber(text, '.'));
  if (written !== undefined && written < -limit && isMissingMark(written)) return null;
  const degrees = checked(row, column, text, column.unit === PACKED ? unpack(written) : written, limit);
  const isNegated = WEST_OR_SOUTH.test(fullHeader(column).normalize('NFKC')) && !/[NE]/i.test(text);
  return degrees !== null && degrees > 0 && isNegated ? -degrees : degrees;
}

/** Both from one cell. */
export function readPosition(row: RowReader, column: Column): [latitude: number | null, longitude: number | null] {
  const text = row.text(column);
  if (text === null) return [null, null];
  const pair = splitPosition(text);
  if (!pair) return [row.fail(column, words.notAPosition({ text: quote(text) })), null];
  const isReversed = /^point/i.test(text) || /[EW]/i.test(pair[0]) || /lon.*lat/i.test(column.header + column.unit);
  const [north, east] = isReversed ? [pair[1], pair[0]] : pair;
  return [checked(row, column, north, parseDegrees(north), 90), checked(row, column, east, parseDegrees(east), 180)];
}

export function splitPosition(text: string): [string, string] | undefined {
  const bare = text.replace(/^(?:point)? ?\(|\)$/gi, '');
  for (const separator of [/ ?[;/] ?|, /, /(?<=\d\W* ?[NS]),? ?/i, /,/, / /]) {
    const [first = '', second = '', ...more] = bare.split(separator);
    const isPair = more.length === 0 && parseDegrees(first) !== undefined && parseDegrees(second) !== undefined;
    // "47,215" is one number.
    if (isPair && !/^-?\d+$/.test(first)) return [first, second];
  }
  return undefined;
}

export function unpack(packed: number | undefined): number | undefined {
  if (packed === undefined) return undefined;
  const minutes = Math.abs(packed) % 100;
  const degrees = Math.sign(packed) * (Math.floor(Math.abs(packed) / 100) + minutes / 60);
  return minutes < 60 ? Number(degrees.toFixed(8)) : undefined;
}

function checked(
  row: RowReader,
  column: Column,
  text: string,
  degrees: number | undefined,
  limit: 90 | 180,
): number | null {
  if (degrees === undefined || degrees < -limit || degrees > (limit === 90 ? 90 : 360)) {
    return row.fail(column, words.notDegrees({ text: quote(text), angle: limit === 90 ? 'latitude' : 'longitude' }));
  }
  return degrees > 180 ? Number((degrees - 360).toFixed(10)) : degrees;
}
