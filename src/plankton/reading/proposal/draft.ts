import { quoted } from '../../../base/wording.js';
import { headerWords } from '../../../sheets/values/header.js';
import { type MappingEntry, type Role, roleWords } from '../../model/mapping.js';
import {
  combinations,
  distinctTexts,
  filledCells,
  isEmpty,
  isNumber,
  type Line,
  mostly,
  numbersOf,
  plainText,
} from '../table/table.js';
import { isSurroundings, NOT_PLANKTON, namesWaterBody, roleAskedBy, roleByHeader } from '../vocabulary/headers.js';
import { namesPlankton } from '../vocabulary/taxa.js';
import { readValueHeader } from '../vocabulary/value-header.js';
import { chooseName } from './names.js';

/** A line while its role is being worked out. */
export interface Draft extends Line, Pick<MappingEntry, 'measure' | 'taxon' | 'stage' | 'sex' | 'reason'> {
  role: Role | undefined;
  /** The unit of its values, as against `unit`, which is what a row of units says. */
  valueUnit?: string;
}

const QUALIFIER = /\b(?:flag|qc|qf|quality|sd|se|sem|std|stdev|err(?:or)?)\b/;
export const QUALIFIES = 'It gives the quality or the spread of another column, not an amount.';
const LAB_WORK = /\b(?:count|analy|identif|process|sort|enter|entry|modif|updat|receiv)/;
const MANY: readonly (Role | undefined)[] = [undefined, 'left_out', 'value', 'higher_taxon', 'sample_part', 'comment'];
export const NAMING: readonly (Role | undefined)[] = ['taxon', 'genus', 'species'];
export const PLACING: readonly (Role | undefined)[] = [
  'sample',
  'station',
  'event',
  'tow',
  'date',
  'year',
  'month',
  'depth',
  'latitude',
];
export const ABOUT_SAMPLE: readonly (Role | undefined)[] = [
  ...PLACING,
  'mission',
  'time',
  'longitude',
  'gear',
  'volume_filtered',
  'split_fraction',
];

/** Gives a role to each line that describes something. Lines of amounts, and unknown ones, are left without. */
export function draftRoles(lines: readonly Line[]): Draft[] {
  const drafts: Draft[] = lines.map((line) => ({ ...line, role: roleByHeader(line) }));
  chooseName(drafts);
  leaveOutQualifiers(drafts);
  for (const draft of drafts) if (!draft.reason) explainMisfit(draft);
  findDarwinCoreVolume(drafts);
  for (const role of new Set(drafts.map((draft) => draft.role))) if (!MANY.includes(role)) keepFirst(drafts, role);
  if (drafts.some((draft) => draft.role === 'date' && !isEmpty(draft))) {
    for (const draft of drafts) if (['year', 'month', 'day'].includes(draft.role ?? '')) draft.role = 'left_out';
  }
  return drafts;
}

export function leaveOut(draft: Draft, reason: string): void {
  Object.assign(draft, { role: 'left_out', reason });
}

export function toEntry({ header, role, measure, valueUnit, taxon, stage, sex, reason }: Draft): MappingEntry {
  const described = role === 'value' || role === 'left_out' ? { measure, unit: valueUnit, taxon, stage, sex } : {};
  const said = Object.entries({ ...described, reason }).filter(([, text]) => text);
  return { header, role: role ?? 'left_out', ...Object.fromEntries(said) };
}

/** "Calanus flag" and "Calanus SD" are about the column "Calanus". Alone, "Small flag" may be flagellates. */
function leaveOutQualifiers(drafts: readonly Draft[]): void {
  for (const draft of drafts.filter(({ role, header }) => !role && QUALIFIER.test(headerWords(header)))) {
    const subject = headerWords(draft.header).replace(QUALIFIER, '').trim();
    const qualified = drafts.find(({ header }) => {
      const words = headerWords(header);
      return `${words} `.startsWith(`${subject} `) && !QUALIFIER.test(words);
    });
    if (subject && qualified) leaveOut(draft, QUALIFIES);
  }
}

function explainMisfit(draft: Draft): void {
  if (draft.role === 'left_out' && isSurroundings(draft.header)) draft.reason = NOT_PLANKTON;
  else if (draft.role === 'left_out' && /vol/i.test(draft.header))
    draft.reason = 'It seems to be the volume of the catch or of a subsample, not of the water filtered.';
  if (
    draft.role === 'volume_filtered' &&
    !/m[*^]*[3³]|\b(?:m?l|lit\w+|cubic)\b/i.test(`${draft.header} ${draft.unit}`.replaceAll('_', ' '))
  ) {
    draft.reason = 'It names no unit, so it is read as cubic metres of water filtered.';
  }
  const asked = draft.role === undefined ? roleAskedBy(draft.header) : undefined;
  const example = quoted(plainText(filledCells(draft)[0]));
  if (asked === 'date' || asked === 'day' || asked === 'month' || asked === 'year') {
    draft.role = 'sample_part';
    draft.reason = `${example} is not a day of the calendar, so it only helps to name the sample.`;
  } else if (
    asked === 'split_fraction' &&
    (readValueHeader(draft.header).measure ?? 'percent') === 'percent' &&
    !namesPlankton(draft.header)
  ) {
    leaveOut(draft, `${example} is not a share between 0 and 1, so counts are not raised by it.`);
  } else if (asked === 'latitude' || asked === 'longitude' || asked === 'aphia_id' || asked === 'depth') {
    leaveOut(draft, `${example} cannot be read as: ${roleWords[asked]}.`);
  }
}

function findDarwinCoreVolume(drafts: readonly Draft[]): void {
  const [size, unit] = ['sample size value', 'sample size unit'].map((words) =>
    drafts.find(({ header }) => headerWords(header) === words),
  );
  const units = unit ? distinctTexts(unit) : [];
  if (size && units.length === 1 && /^(?:cubic met|m\^?[3³]$)/i.test(units.join())) size.role = 'volume_filtered';
}

function keepFirst(drafts: readonly Draft[], role: Role | undefined): void {
  const rivals = drafts.filter((draft) => draft.role === role).sort((a, b) => weakness(a) - weakness(b));
  const kept = pairAmong(rivals) ?? rivals.slice(0, 1);
  for (const draft of rivals.filter((rival) => !kept.includes(rival))) {
    if (addsToName(draft, kept, drafts)) draft.role = 'sample_part';
    else leaveOut(draft, `${quoted(kept[0]?.header ?? '')} is used for this instead.`);
  }
}

/** An empty column has the least claim to a role, and "Count date" has less than "Sample date". */
function weakness(draft: Draft): number {
  return isEmpty(draft) ? 2 : Number(LAB_WORK.test(headerWords(draft.header)));
}

/** A lake and a station on it name the place together. A station's name and its code say the same. */
function addsToName(draft: Draft, kept: readonly Draft[], all: readonly Draft[]): boolean {
  if (draft.role !== 'station' && draft.role !== 'sample' && draft.role !== 'event') return false;
  const ids = all.filter((other) => other.role === 'sample' && draft.role !== 'sample' && !isEmpty(other));
  // The first rows may all be from one station of each lake, so the headers are trusted over them.
  const isLakeAndStation = kept.some(({ header }) => namesWaterBody(header) !== namesWaterBody(draft.header));
  return (
    (isLakeAndStation && ids.length === 0) || combinations([...ids, ...kept, draft]) > combinations([...ids, ...kept])
  );
}

/** The two ends of a depth range, or whole degrees and their minutes. */
function pairAmong(rivals: readonly Draft[]): Draft[] | undefined {
  const [first, second] = rivals;
  if (!first || !second) return undefined;
  if (first.role === 'depth') {
    const ends = rivals.filter(({ header }) =>
      /\b(?:z?min|z?max|start|end|upper|lower|top|bot|from|to|open|clos|von|bis)/.test(headerWords(header)),
    );
    return ends.length >= 2 ? ends.slice(0, 2) : undefined;
  }
  const isAngle = first.role === 'latitude' || first.role === 'longitude';
  const hasMinutes = /min/i.test(second.header) && mostly(second, isNumber) && numbersOf(first).every(Number.isInteger);
  return isAngle && hasMinutes ? [first, second] : undefined;
}
