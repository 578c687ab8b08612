import { headerWords } from '../../sheets/values/header.js';
import { quoted } from '../layouts/row-reader.js';
import { isSurroundings, NOT_PLANKTON, roleAskedBy, roleByHeader } from './header-roles.js';
import {
  combinations,
  distinctTexts,
  filledCells,
  isEmpty,
  isNumber,
  isWords,
  type Line,
  mostly,
  numbersOf,
  plainText,
} from './line.js';
import { type MappingEntry, type Role, roleWords } from './mapping.js';
import { looksLikeTaxon } from './taxon-words.js';
import { readValueHeader } from './value-header.js';

/** A line while its role is being worked out. */
export interface Draft extends Line, Pick<MappingEntry, 'measure' | 'taxon' | 'stage' | 'sex' | 'reason'> {
  role: Role | undefined;
  /** The unit of its values, as against `unit`, which is what a row of units says. */
  valueUnit?: string;
}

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
  for (const draft of drafts) explainMisfit(draft);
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

/** Of several columns of names, the one that tells most apart is the taxon. The others fill its gaps. */
function chooseName(drafts: readonly Draft[]): void {
  const withRole = (role: Role): Draft[] => drafts.filter((draft) => draft.role === role && !isEmpty(draft));
  const [species] = withRole('species');
  const hasEpithets = species && mostly(species, (cell) => /^\p{Ll}+\.?$/u.test(plainText(cell)));
  const [genus = hasEpithets ? withRole('taxon')[0] : undefined] = withRole('genus');
  if (genus) genus.role = 'genus';
  else if (species) species.role = 'taxon';
  const unnamed = drafts.filter((draft) => (draft.role ?? 'higher_taxon') === 'higher_taxon' && holdsTaxa(draft));
  const named = withRole('taxon');
  const rivals = named.length > 0 || genus ? named : unnamed;
  const [best] = rivals.toSorted((a, b) => distinctTexts(b).length - distinctTexts(a).length);
  for (const draft of rivals) draft.role = draft === best ? 'taxon' : 'higher_taxon';
  if (best && genus && distinctTexts(best).length < distinctTexts(genus).length) best.role = 'higher_taxon';
}

function holdsTaxa(line: Line): boolean {
  const texts = distinctTexts(line);
  return texts.length > 0 && mostly(line, isWords) && texts.filter(looksLikeTaxon).length >= texts.length / 4;
}

function explainMisfit(draft: Draft): void {
  if (draft.role === 'left_out' && isSurroundings(draft.header)) draft.reason = NOT_PLANKTON;
  else if (draft.role === 'left_out' && /vol/i.test(draft.header))
    draft.reason = 'It seems to be the volume of the catch, not of the water filtered.';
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
  } else if (asked === 'split_fraction' && !readValueHeader(draft.header).isAmount) {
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
  const rivals = drafts.filter((draft) => draft.role === role).sort((a, b) => Number(isEmpty(a)) - Number(isEmpty(b)));
  const kept = pairAmong(rivals) ?? rivals.slice(0, 1);
  for (const draft of rivals.filter((rival) => !kept.includes(rival))) {
    // A lake and a station on it name the place together. A station's name and its code say the same.
    const isFiner =
      /^(?:station|sample|event)$/.test(role ?? '') && combinations([...kept, draft]) > combinations(kept);
    if (isFiner) draft.role = 'sample_part';
    else leaveOut(draft, `${quoted(kept[0]?.header ?? '')} is used for this instead.`);
  }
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
