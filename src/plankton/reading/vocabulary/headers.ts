import { monthNumber } from '../../../sheets/values/date.js';
import { parseDegrees } from '../../../sheets/values/degrees.js';
import { headerWords } from '../../../sheets/values/header.js';
import { findRate } from '../../../sheets/values/unit.js';
import type { Cell } from '../../../sheets/workbook.js';
import type { Role } from '../../model/mapping.js';
import { volumeIn } from '../table/fields.js';
import { splitPosition } from '../table/position.js';
import {
  canBeDate,
  fullHeader,
  isEmpty,
  isNumber,
  isWords,
  isWrittenAsDate,
  type Line,
  mostly,
  plainText,
  roughNumber,
} from '../table/table.js';
import { bareWords, says, sourceOf } from './match.js';
import { namesPercentSplit } from './splits.js';
import { namesPlankton } from './taxa.js';
import type { Meaning, Source } from './terms.js';

const between = (low: number, high: number) => (cell: Cell) => {
  const number = roughNumber(cell) ?? Number.NaN;
  return number >= low && number <= high;
};
const isAngle = (limit: number) => (cell: Cell) =>
  Math.abs(parseDegrees(plainText(cell)) ?? roughNumber(cell) ?? Number.NaN) <= limit;
const isShare = (cell: Cell): boolean => between(1e-9, 1)(cell) || /^1 ?\/ ?\d+$|%$/.test(plainText(cell));

type Rule = readonly [role: Role, meaning: Meaning, fits?: (cell: Cell, header: string) => boolean];

/** The first rule whose header and cells both fit gives the role. */
const RULES: readonly Rule[] = [
  ['aphia_id', 'aphia_id', (cell) => /\d$/.test(plainText(cell))],
  ['taxon_code', 'taxon_code'],
  ['comment', 'comment', isWords],
  // Numbers under "Stage" are its codes, but under "Zoea stage" they are animals.
  ['stage', 'stage', (cell, header) => isWords(cell) || /^(?:life|dev|sta|estad|lstage)|(?:code|id|no)$/i.test(header)],
  ['sex', 'sex'],
  ['size_fraction', 'size_fraction'],
  ['modifier', 'modifier'],
  ['unit', 'unit', isWords],
  ['measure', 'measure', isWords],
  ['genus', 'genus', isWords],
  ['species', 'species', isWords],
  ['higher_taxon', 'higher_taxon', isWords],
  ['left_out', 'about_name', isWords],
  ['taxon', 'taxon', isWords],
  ['mission', 'mission'],
  ['date', 'date', canBeDate],
  ['date', 'moment', isWrittenAsDate],
  ['year', 'year', between(0, 2200)],
  ['month', 'month', (cell) => monthNumber(plainText(cell)) <= 12],
  ['day', 'day', between(1, 31)],
  ['time', 'time'],
  ['position', 'position', (cell) => splitPosition(plainText(cell)) !== undefined],
  ['latitude', 'latitude', isAngle(90)],
  ['longitude', 'longitude', isAngle(360)],
  ['sounding', 'sounding', isNumber],
  ['depth', 'depth', (cell) => /\d|^surf/i.test(plainText(cell))],
  ['volume_filtered', 'volume_filtered', (cell) => isNumber(cell) || volumeIn(cell) !== undefined],
  ['split_fraction', 'split_fraction', isShare],
  ['size_fraction', 'split_fraction', (cell, header) => isWords(cell) && bareWords(header) === 'fraction'],
  ['sample', 'sample', (_, header) => !/\b(?:sub|type|method)/.test(bareWords(header))],
  ['station', 'station'],
  ['station', 'water_body'],
  ['event', 'event'],
  ['tow', 'tow'],
  ['gear', 'gear'],
  ['sample_part', 'sample_part'],
];

/** The role that a line's header names and its cells bear out. */
export function roleOf(line: Line): Role | undefined {
  const { header } = line;
  if (namesPlankton(header) && mostly(line, isNumber)) return undefined;
  if (isSurroundings(header)) return 'left_out';
  if (namesPercentSplit(fullHeader(line))) return mostly(line, isShare) ? 'split_fraction' : undefined;
  const [role] =
    RULES.find(([, meaning, fits]) => says(header, meaning) && (!fits || mostly(line, (cell) => fits(cell, header)))) ??
    [];
  if (role === 'volume_filtered' && findRate(fullHeader(line))?.dimension === 'volume') return undefined;
  if (role === 'volume_filtered' && !/filt/i.test(header) && isOfCatch(fullHeader(line))) return 'left_out';
  if (role || isEmpty(line)) return role;
  if (mostly(line, (cell) => isWords(cell) && findRate(plainText(cell))?.rest.trim() === '')) return 'unit';
  if (bareWords(header) === 'size' && mostly(line, isWords)) return 'size_fraction';
  return mostly(line, isWrittenAsDate) ? 'date' : undefined;
}

/** The role that a header asks for, whatever is under it. */
export function roleAskedBy(header: string): Role | undefined {
  return roleOf({ header, cells: [] });
}

/** The water, the tow, or a figure that is no amount, such as a length or the carbon in one cell. */
export function isSurroundings(header: string): boolean {
  if (/°C|\/ ?(?:cell|ind(?:iv\w*)?)\b/i.test(header)) return true;
  const isSaid = says(header, 'surroundings') || says(header, 'figure');
  // "Areal density, number per m2" counts animals, whatever other words it has.
  return (
    isSaid && (findRate(header)?.dimension !== 'number' || /\b(?:s[de]|std\w*|variance)\b/.test(headerWords(header)))
  );
}

/** Where the term comes from that gave a header its role. */
export function sourceOfRole(header: string, role: Role): Source | undefined {
  const meanings: Meaning[] = role === 'left_out' ? ['surroundings', 'figure'] : [role];
  for (const [given, meaning] of RULES) if (given === role) meanings.push(meaning);
  return meanings.map((meaning) => sourceOf(header, meaning)).find(Boolean);
}

/** Numbers under such a header tell things apart, and do not count them. */
export function namesLabel(header: string): boolean {
  return says(header, 'label');
}

function isOfCatch(header: string): boolean {
  return findRate(header) !== undefined || says(headerWords(header), 'of_catch');
}

export type Roles = readonly (Role | undefined)[];

export const NAMING: Roles = ['taxon', 'genus', 'species'];
export const PLACING: Roles = [
  'sample',
  'station',
  'event',
  'tow',
  'date',
  'year',
  'month',
  'depth',
  'latitude',
  'position',
];
export const ABOUT_SAMPLE: Roles = [
  ...PLACING,
  'mission',
  'time',
  'longitude',
  'gear',
  'sounding',
  'volume_filtered',
  'split_fraction',
  'subsample_volume',
  'sample_volume',
];
