import { quote } from '../../../base/wording.js';
import { calendarDate, fullYear, monthNumber, parseDate } from '../../../sheets/values/date.js';
import { parseNumber } from '../../../sheets/values/number.js';
import { cellText, isNothing, tidyText } from '../../../sheets/values/text.js';
import { findVolume } from '../../../sheets/values/unit.js';
import type { Cell } from '../../../sheets/workbook.js';
import { summaryLabelOf } from './asides.js';
import type { RowReader } from './row-reader.js';
import { type Column, fullHeader, type Table } from './table.js';
import { words } from './words.js';

/** A BioChem code without the 90000000 that may be added to it, or the sheet's own word. */
export function readCode(row: RowReader, column: Column | undefined): string | null {
  const code = typeof row.cell(column) === 'number' ? row.identifier(column) : row.code(column);
  if (code === null || code.length < 8) return code;
  const [, short] = /^90{3,}?(\d{4})$|^90{9}(\d{4})$/.exec(code) ?? [];
  // The added number by itself is BioChem's "unassigned".
  return short === undefined ? code : Number(short) === 0 ? null : String(Number(short));
}

/** Spreadsheets turn a tow such as `8-1` into 1 August or 8 January, and `34-1` into January 1934. */
export function readTow(row: RowReader, column: Column | undefined): string | null {
  const typed = typedAs(row.cell(column));
  if (typed === undefined) return row.identifier(column);
  row.tally(column, words.towAsDate());
  return typed.sort((a, b) => b - a).join('-');
}

function typedAs(cell: Cell): number[] | undefined {
  if (cell === null || typeof cell === 'number' || (typeof cell === 'string' && cell.length < 5)) return undefined;
  const short = /^(\d\d?)-(\p{L}+)\.?$|^(\p{L}+)\.?-(\d\d)$/u.exec(cellText(cell));
  const month = short && monthNumber(short[2] ?? short[3] ?? '');
  if (short && month) return [Number(short[1] ?? short[4]), month];
  if (typeof cell === 'string' && !/^\d{4}-(?!\d+$)|\/\d{4}$/.test(cell)) return undefined;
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
    return row.fail(column, words.depthAsDate());
  }
  if (typeof cell !== 'string' || (parseNumber(cell, '.') ?? parseNumber(cell, ',')) !== undefined) {
    const depth = typeof cell === 'boolean' ? null : row.number(column);
    return depth === null || !column ? null : cellText(depth * metresIn(column));
  }
  return tidyText(cell)
    .replace(/(?<=\d) ?[-–] ?(?=\d)/, '-')
    .replace(/(?<=\d) ?m$/, '');
}

const METRES_IN = [
  [/[\s_([.](?:ft|feet|pieds)\b/i, 0.3048],
  [/[\s_([.](?:fm|fathoms?|brasses)\b/i, 1.8288],
  [/[\s_([.]cm\b/i, 0.01],
] as const;
const depthUnits = new WeakMap<Column, number>();

export function metresIn(column: Column): number {
  const metres = depthUnits.get(column) ?? METRES_IN.find(([unit]) => unit.test(fullHeader(column)))?.[1] ?? 1;
  depthUnits.set(column, metres);
  return metres;
}

/** By a split's unit, the share of the sample that its number stands for. */
const SPLIT_UNITS = {
  '%': (number: number) => number / 100,
  '1/n': (number: number) => 1 / number,
  '1/2^n': (number: number) => 1 / 2 ** number,
};

const splitUnits = new Map(Object.entries(SPLIT_UNITS));

export function readSplitFraction(row: RowReader, column: Column | undefined): number | null {
  const cell = row.cell(column);
  const [, part, whole = 100] = (typeof cell === 'string' && /^(\d+(?:[.,]\d+)?) ?(?:\/ ?(\d+)|%)$/.exec(cell)) || [];
  const number = part ? Number(part.replace(',', '.')) / Number(whole) : row.number(column);
  if (number === null) return null;
  const convert = column?.unit && !part && !row.shown(column)?.endsWith('%') && splitUnits.get(column.unit);
  const fraction = convert ? convert(number) : number;
  if (fraction > 0 && fraction <= 1) return fraction;
  return row.fail(column, words.badFraction({ text: cellText(cell) }));
}

type Headed = Pick<Column, 'header' | 'unit'>;

const volumeUnitOf = ({ header, unit }: Headed): ReturnType<typeof findVolume> =>
  findVolume(unit ?? '') ?? findVolume(header);

/** One of the first column's unit, in the second's. Unless both name theirs, they are taken to be the same. */
export function volumeRatio(part: Headed, whole: Headed): number {
  const [small, large] = [volumeUnitOf(part), volumeUnitOf(whole)];
  return small && large ? large.inCubicMetre / small.inCubicMetre : 1;
}

/** Reads the share of a sample that a subsample is, from the volume of each. */
export function subsampleReader(row: RowReader, part: Column, whole: Column): () => number | null {
  const ratio = volumeRatio(part, whole);
  return () => {
    const [drawn, from] = [row.number(part), row.number(whole)];
    if (drawn === null || from === null) return null;
    const share = Number(((drawn * ratio) / from).toPrecision(12));
    return drawn > 0 && share > 0 && share <= 1 ? share : row.fail(part, words.badSubsample({ drawn, from }));
  };
}

/** From a number, or from a WoRMS identifier or address that ends in one. */
export function readAphiaId(row: RowReader, column: Column | undefined): number | null {
  const text = row.identifier(column);
  const [, id] = /^(?:.*marinespecies\.org.*[:=])?(\d{1,9})$/.exec(text ?? '') ?? [];
  if (text !== null && id === undefined) row.warn(column, words.notAphiaId({ text: quote(text) }));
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

/** What loggers and archives write for a number that is missing. */
export function isMissingMark(number: number | null): boolean {
  return number !== null && number <= -99 && /^-9+(?:\.9+)?$/.test(String(number));
}

/** Cubic metres, unless the header names another unit. */
export function readVolume(row: RowReader, column: Column | undefined): number | null {
  const written = volumeIn(row.cell(column));
  if (written) return written;
  const volume = row.number(column);
  if (!column || volume === null || isMissingMark(volume)) return null;
  if (/^9{4,}$/.test(String(volume))) {
    row.tally(column, words.missingMark({ value: volume }));
    return null;
  }
  if (volume <= 0) {
    row.tally(column, words.noVolume());
    return null;
  }
  return inCubicMetres(volume, column);
}

/** Cubic metres, from a cell that has its own unit, such as `1.5 L`. */
export function volumeIn(cell: Cell): number | undefined {
  const [, figure, unit = ''] =
    (typeof cell === 'string' && /^(\d+(?:[.,]\d\d?)?|0[.,]\d+) ?(\p{L}[\p{L} ^]*[3³]?)$/u.exec(cell)) || [];
  const volume = figure && findVolume(unit);
  return volume ? Number(figure.replace(',', '.')) / volume.inCubicMetre : undefined;
}

export function inCubicMetres(volume: number, column: Column): number {
  return volume / (volumeUnitOf(column)?.inCubicMetre ?? 1);
}

/** A date from a column each for year, month and day. With one of them missing there is no date. */
export function readDateParts(row: RowReader, [year, month, day]: readonly (Column | undefined)[]): string | null {
  const [y, m, d] = [row.identifier(year), row.identifier(month), row.identifier(day)];
  if (y === null || m === null || d === null) return null;
  const date = calendarDate(fullYear(y), monthNumber(m), Number(d));
  return date ?? row.fail(day, words.noSuchDay({ day: quote(d), month: quote(m), year: quote(y) }));
}
