import { quote } from '../../../base/wording.js';
import { headerKey, headerWords } from '../../../sheets/values/header.js';
import { findVolume } from '../../../sheets/values/unit.js';
import { type Role, roleWords } from '../../model/mapping.js';
import { volumeIn } from '../table/fields.js';
import { PACKED, unpack } from '../table/position.js';
import {
  combinations,
  distinctTexts,
  filledCells,
  fullHeader,
  isEmpty,
  isNumber,
  isWords,
  type Line,
  mostly,
  numbersOf,
  plainText,
} from '../table/table.js';
import { isSurroundings, type Roles, roleAskedBy, roleOf } from '../vocabulary/headers.js';
import type { LabTerms } from '../vocabulary/lab-terms.js';
import { says, sourceOf } from '../vocabulary/match.js';
import { namesPercentSplit } from '../vocabulary/splits.js';
import { looksLikeTaxon } from '../vocabulary/taxa.js';
import { readValueHeader } from '../vocabulary/value-header.js';
import { type Draft, doubt, holdsNumbers, leaveOut, recast, withRole } from './draft.js';
import { pairVolumes } from './splits.js';
import { words } from './words.js';

export const NOT_PLANKTON = words.notPlankton();
export const QUALIFIES = words.qualifies();

const QUALIFIER = /\b(?:flag|qc|qf|quality|sd|se|sem|std|stdev|err(?:or)?)\b/;
const LAB_WORK = /\b(?:count|analy|identif|process|sort|enter|entry|modif|updat|receiv|annot|acq|scan)/;
const MANY: Roles = [undefined, 'left_out', 'value', 'higher_taxon', 'sample_part', 'comment'];

/** Gives a role to each line that describes something. Lines of amounts, and unknown ones, are left without. */
export function draftRoles(lines: readonly Line[], terms: LabTerms): Draft[] {
  const drafts = lines.map((line): Draft => {
    const listedAs = terms.get(headerKey(line.header));
    if (!listedAs) return { ...line, role: roleOf(line) };
    const reason = listedAs === 'left_out' ? words.labSays() : undefined;
    return { ...line, listedAs, role: listedAs === 'value' ? undefined : listedAs, reason };
  });
  chooseName(drafts);
  leaveOutQualifiers(drafts);
  unpackPositions(drafts);
  pairVolumes(drafts);
  for (const draft of drafts)
    if (!draft.reason && !draft.listedAs)
      explainMisfit(
        draft,
        drafts.some((other) => other.role === 'date' && !isEmpty(other)),
      );
  findDarwinCoreVolume(drafts);
  for (const role of new Set(drafts.map((draft) => draft.role))) if (!MANY.includes(role)) keepFirst(drafts, role);
  const isGiven = (role: Role): Draft | undefined => drafts.find((draft) => draft.role === role && !isEmpty(draft));
  for (const [role, needless] of [
    ['date', ['year', 'month', 'day']],
    ['latitude', ['position']],
  ] as const) {
    if (isGiven(role)) for (const draft of withRole(drafts, needless)) draft.role = 'left_out';
  }
  return drafts;
}

/** Of several columns of names, the one that tells most apart is the taxon. The others fill its gaps. */
function chooseName(columns: readonly Draft[]): void {
  const filled = (role: Role | undefined): Draft[] => withRole(columns, [role]).filter((column) => !isEmpty(column));
  // A table that R has melted has its taxa under "variable".
  for (const column of filled('taxon').length + filled('species').length > 0 ? [] : filled('measure'))
    if (holdsTaxa(column)) column.role = 'taxon';
  const [species] = filled('species');
  const hasEpithets = species && mostly(species, (cell) => /^\p{Ll}+\.?$/u.test(plainText(cell)));
  const [genus = hasEpithets ? filled('taxon')[0] : undefined] = filled('genus');
  if (genus) genus.role = 'genus';
  else if (species) species.role = 'taxon';
  const unheaded = withoutSideTables(filled(undefined).filter(holdsTaxa), columns);
  // Ranks run from broad to fine, so of two that tell as many apart, the later comes first.
  const ranks = genus ? [] : filled('higher_taxon').filter(holdsTaxa).reverse();
  const rivals = filled('taxon').length > 0 ? filled('taxon') : [...unheaded.toReversed(), ...ranks];
  const [best] = rivals.toSorted((a, b) => distinctTexts(b).length - distinctTexts(a).length);
  for (const column of [...rivals, ...unheaded]) column.role = column === best ? 'taxon' : 'higher_taxon';
  if (best && genus && distinctTexts(best).length < namesIn(genus, species)) best.role = 'higher_taxon';
}

/** A few names under no header, to the right of a full column of them, belong to a summary beside the data. */
function withoutSideTables(names: readonly Draft[], columns: readonly Draft[]): Draft[] {
  const isFuller = (other: Draft, draft: Draft): boolean =>
    other.header !== '' &&
    (names.includes(other) || other.role === 'taxon') &&
    filledCells(other).length > filledCells(draft).length * 2;
  return names.filter(
    (draft) => draft.header !== '' || !columns.slice(0, columns.indexOf(draft)).some((other) => isFuller(other, draft)),
  );
}

function holdsTaxa(line: Line): boolean {
  const texts = distinctTexts(line);
  const share = says(line.header, 'plain_name') ? 10 : 4;
  return texts.length > 0 && mostly(line, isWords) && texts.filter(looksLikeTaxon).length >= texts.length / share;
}

/** How many names a genus and its species give, not counting rows that have neither. */
function namesIn(genus: Line, species: Line | undefined): number {
  const parts = species ? [genus, species] : [genus];
  const hasUnnamed = genus.cells.some((_, at) => parts.every(({ cells }) => plainText(cells[at]) === ''));
  return combinations(parts) - Number(hasUnnamed);
}

/** "Calanus flag" and "Calanus SD" are about the column "Calanus". Alone, "Small flag" may be flagellates. */
function leaveOutQualifiers(drafts: readonly Draft[]): void {
  for (const draft of drafts.filter(({ role, header }) => !role && QUALIFIER.test(headerWords(header)))) {
    const subject = headerWords(draft.header).replace(QUALIFIER, '').trim();
    const qualified = drafts.find(({ header }) => {
      const text = headerWords(header);
      return `${text} `.startsWith(`${subject} `) && !QUALIFIER.test(text);
    });
    if (subject && qualified) leaveOut(draft, QUALIFIES);
  }
}

/** Near Greenwich a packed longitude looks like plain degrees, so the latitude decides for both. */
function unpackPositions(drafts: readonly Draft[]): void {
  const find = (role: Role, limit: number): Draft | undefined =>
    drafts.find(
      (draft) =>
        roleAskedBy(draft.header) === role &&
        holdsNumbers(draft) &&
        numbersOf(draft).every((number) => Math.abs(unpack(number) ?? Number.NaN) <= limit),
    );
  const [latitude, longitude] = [find('latitude', 90), find('longitude', 180)];
  if (!latitude || latitude.role || !longitude) return;
  for (const [draft, role] of [
    [latitude, 'latitude'],
    [longitude, 'longitude'],
  ] as const) {
    const [example = 0] = numbersOf(draft);
    const isSure = sourceOf(draft.header, role) === 'ICES';
    recast(draft, role, words.packed({ example, degrees: unpack(example) ?? 0 }), isSure ? undefined : 'position');
    draft.valueUnit = PACKED;
  }
}

function explainMisfit(draft: Draft, isDated: boolean): void {
  const { role, header } = draft;
  if (role === 'left_out' && isSurroundings(header)) draft.reason = NOT_PLANKTON;
  else if (role === 'left_out' && says(header, 'volume_filtered')) draft.reason = words.ofCatch();
  if (role === 'volume_filtered') draft.valueUnit = findVolume(fullHeader(draft))?.unit;
  if (role === 'volume_filtered' && !draft.valueUnit && holdsNumbers(draft))
    doubt(Object.assign(draft, { valueUnit: 'm3' }), 'volume', words.volumeUnit());
  const asked = role === undefined && !looksLikeTaxon(header) ? roleAskedBy(header) : undefined;
  const example = quote(plainText(filledCells(draft)[0]));
  if (role === 'split_fraction' && /%|perc|pct/i.test(header) && !isEmpty(draft) && !/[%/]/.test(example.message))
    doubt(draft, 'split', words.underOne());
  const isOfDate = asked === 'date' || asked === 'day' || asked === 'month' || asked === 'year';
  if (isOfDate && !isDated) recast(draft, 'sample_part', words.notADay({ example }));
  else if (asked === 'depth') recast(draft, 'sample_part', words.notMetres({ example }));
  else if (isSplit(draft)) leaveOut(draft, words.notAShare({ example }), holdsNumbers(draft) ? 'split' : undefined);
  else if (isOfDate || asked === 'latitude' || asked === 'longitude' || asked === 'aphia_id')
    leaveOut(draft, words.misfit({ example, role: roleWords[asked]() }));
}

function isSplit({ role, header, unit }: Draft): boolean {
  if (role === undefined && namesPercentSplit(fullHeader({ header, unit }))) return true;
  const isAsked = role === undefined && roleAskedBy(header) === 'split_fraction';
  return isAsked && (readValueHeader(header).measure ?? 'percent') === 'percent';
}

function findDarwinCoreVolume(drafts: readonly Draft[]): void {
  const [size, unit] = ['sample size value', 'sample size unit'].map((name) =>
    drafts.find(({ header }) => headerWords(header) === name),
  );
  const [only = '', ...more] = unit ? distinctTexts(unit) : [];
  const volume = more.length === 0 ? findVolume(only) : undefined;
  if (size && volume && mostly(size, (cell) => isNumber(cell) || !!volumeIn(cell)))
    Object.assign(size, { role: 'volume_filtered', valueUnit: volume.unit, reason: undefined });
}

function keepFirst(drafts: readonly Draft[], role: Role | undefined): void {
  const rivals = withRole(drafts, [role]).sort((a, b) => weakness(a) - weakness(b));
  const kept = pairAmong(rivals) ?? rivals.slice(0, 1);
  const other = kept[0]?.header ?? '';
  for (const draft of rivals.filter((rival) => !kept.includes(rival))) {
    const isOpen =
      (role === 'volume_filtered' || role === 'split_fraction') &&
      kept.every((one) => weakness(one) === weakness(draft));
    if (addsToName(draft, kept, drafts)) draft.role = 'sample_part';
    else leaveOut(draft, words.usedInstead({ other: quote(other) }));
    if (isOpen && kept[0] && !kept[0].unsure)
      doubt(kept[0], role === 'volume_filtered' ? 'volume' : 'split', words.rival({ other: quote(draft.header) }));
  }
}

/** An empty column has the least claim to a role, "Count date" less than "Sample date", "Volume" less than "Volume filtered". */
function weakness(draft: Draft): number {
  if (isEmpty(draft)) return 3;
  if (draft.listedAs) return -3;
  if (QUALIFIER.test(headerWords(draft.header))) return 2;
  if (draft.role === 'volume_filtered')
    return (/filt|tot/i.test(draft.header) ? -2 : 0) + Number(draft.unsure !== undefined || draft.valueUnit === 'ft3');
  return Number(LAB_WORK.test(headerWords(draft.header))) + Number(draft.role === 'date' && !roleAskedBy(draft.header));
}

/** A lake and a station on it name the place together. A station's name and its code say the same. */
function addsToName(draft: Draft, kept: readonly Draft[], all: readonly Draft[]): boolean {
  if (draft.role !== 'station' && draft.role !== 'sample' && draft.role !== 'event') return false;
  const ids = all.filter((other) => other.role === 'sample' && draft.role !== 'sample' && !isEmpty(other));
  // The first rows may all be from one station of each lake, so the headers are trusted over them.
  const isLakeAndStation = kept.some(({ header }) => says(header, 'water_body') !== says(draft.header, 'water_body'));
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
      /\b(?:z?min|z?max|m[nx]dep|start|end|upper|lower|top|bot|from|to|open|clos|von|bis)/.test(headerWords(header)),
    );
    return ends.length >= 2 ? ends.slice(0, 2) : undefined;
  }
  const isAngle = first.role === 'latitude' || first.role === 'longitude';
  const hasMinutes = /min/i.test(second.header) && mostly(second, isNumber) && numbersOf(first).every(Number.isInteger);
  return isAngle && hasMinutes ? [first, second] : undefined;
}
