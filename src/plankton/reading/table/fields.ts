import { quoted } from '../../../base/wording.js';
import { calendarDate, fullYear, monthNumber, parseDate } from '../../../sheets/values/date.js';
import { parseDegrees } from '../../../sheets/values/degrees.js';
import { parseNumber } from '../../../sheets/values/number.js';
import { cellText, isNothing, tidyText } from '../../../sheets/values/text.js';
import type { Cell } from '../../../sheets/workbook.js';
import { summaryLabelOf } from './asides.js';
import type { RowReader } from './row-reader.js';
import { type Column, fullHeader, type Table } from './table.js';

/** A BioChem code without the 90000000 that may be added to it, or the sheet's own word. */
export function readCode(row: RowReader, column: Column | undefined): string | null {
  const code = row.identifier(column);
  if (code === null || code.length < 8) return code;
  const [, short] = /^90{3,}?(\d{4})$|^90{9}(\d{4})$/.exec(code) ?? [];
  // The added number by itself is BioChem's "unassigned".
  return short === undefined ? code : Number(short) === 0 ? null : String(Number(short));
}

/** Spreadsheets turn a tow such as `8-1` into 1 August or 8 January, and `34-1` into January 1934. */
export function readTow(row: RowReader, column: Column | undefined): string | null {
  const typed = typedAs(row.cell(column));
  if (typed === undefined) return row.identifier(column);
  row.tally(
    column,
    'A spreadsheet turned the tow into a date. It was read as two numbers, the larger first, as in 8-1.',
  );
  return typed.sort((a, b) => b - a).join('-');
}

function typedAs(cell: Cell): number[] | undefined {
  if (cell === null || typeof cell === 'number' || (typeof cell === 'string' && cell.length < 5)) return undefined;
  const short = /^(\d\d?)-(\p{L}+)\.?$|^(\p{L}+)\.?-(\d\d)$/u.exec(cellText(cell));
  const month = short && monthNumber(short[2] ?? short[3] ?? '');
  if (short && month) return [Number(short[1] ?? short[4]), month];
  if (typeof cell === 'string' && !/^\d{4}-|\/\d{4}$/.test(cell)) return undefined;
  const [year, ...rest] = parseDate(cell, 'dmy', 1900)?.date.split('-').map(Number) ?? [];
  if (year === undefined) return undefined;
  return rest[1] === 1 && year < 2000 ? [year % 100, ...rest.slice(0, 1)] : rest;
}

/** Metres or a range, from one column or from one for each end. */
export function readDepth(row: RowReader, columns: readonly (Column | undefined)[]): string | null {
  let range: string | null = null;
  for (const column of columns) {
    const depth = depthIn(row, column);
    if (depth !== null && depth !== range) range = range === null ? depth : `${range}-${depth}`;
  }
  return range;
}

function depthIn(row: RowReader, column: Column | undefined): string | null {
  const cell = row.cell(column);
  if (typeof cell === 'object' && cell !== null) {
    return row.fail(column, 'A spreadsheet turned the depth into a date. Format the column as text and type it again.');
  }
  if (typeof cell !== 'string') return cellText(cell) || null;
  if ((parseNumber(cell, '.') ?? parseNumber(cell, ',')) !== undefined) return cellText(row.number(column)) || null;
  return tidyText(cell)
    .replace(/(?<=\d) ?[-–] ?(?=\d)/, '-')
    .replace(/(?<=\d) ?m$/, '');
}

export function readSplitFraction(row: RowReader, column: Column | undefined): number | null {
  const cell = row.cell(column);
  const [, part, whole = 100] = (typeof cell === 'string' && /^(\d+(?:[.,]\d+)?) ?(?:\/ ?(\d+)|%)$/.exec(cell)) || [];
  const fraction = part ? Number(part.replace(',', '.')) / Number(whole) : row.number(column);
  if (fraction === null || (fraction > 0 && fraction <= 1)) return fraction;
  return row.fail(column, `A split fraction is above 0 and at most 1, but this is ${cellText(cell)}.`);
}

/** From a number, or from a WoRMS identifier or address that ends in one. */
export function readAphiaId(row: RowReader, column: Column | undefined): number | null {
  const text = row.identifier(column);
  const [, id] = /^(?:.*marinespecies\.org.*[:=])?(\d{1,9})$/.exec(text ?? '') ?? [];
  if (text !== null && id === undefined) row.warn(column, `${quoted(text)} is not an AphiaID, so none was kept.`);
  return Number(id) || null;
}

/** The different texts in the first rows of a column. */
export function namesIn({ body }: Table, column: Column | undefined): string[] {
  if (!column) return [];
  // A note under the table is alone on its row.
  const cells = body
    .filter((row) => new Set(row.cells).size > 2 && !summaryLabelOf(row))
    .map(({ cells }) => cells[column.index]);
  const names = cells.filter((cell) => !isNothing(cell)).map((cell) => tidyText(cellText(cell)));
  return [...new Set(names)].filter((name) => name !== column.header);
}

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
