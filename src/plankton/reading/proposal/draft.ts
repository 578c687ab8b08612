import { joined, type Message } from '../../../base/message.js';
import { because, type Doubt, type Evidence, type MappingEntry, type Role } from '../../model/mapping.js';
import {
  distinctTexts,
  fullHeader,
  isEmpty,
  isNumber,
  isWrittenAsDate,
  type Line,
  mostly,
  numbersOf,
} from '../table/table.js';
import { type Roles, sourceOfRole } from '../vocabulary/headers.js';
import { looksLikeTaxon } from '../vocabulary/taxa.js';
import { readValueHeader } from '../vocabulary/value-header.js';

const EXAMPLES = 3;
const LONGEST_EXAMPLE = 40;

/** A line while its role is being worked out. */
export interface Draft
  extends Line,
    Pick<MappingEntry, 'measure' | 'taxon' | 'stage' | 'sex' | 'others' | 'remainder' | 'unsure'> {
  role: Role | undefined;
  /** The unit that it is read in, as against `unit`, which is what a row of units says. */
  valueUnit?: string;
  reason?: Message;
  /** The role that the lab's own vocabulary gives it. */
  listedAs?: Role;
}

export const withRole = (drafts: readonly Draft[], roles: Roles): Draft[] =>
  drafts.filter(({ role }) => roles.includes(role));

export const holdsNumbers = (line: Line): boolean => !isEmpty(line) && mostly(line, isNumber);

/** Keeps the role, but as a guess that someone must confirm. */
export function doubt(draft: Draft, about: Doubt, reason: Message): void {
  draft.unsure = [...(draft.unsure ?? []), about];
  draft.reason = draft.reason ? joined([draft.reason, reason]) : reason;
}

/** Gives another role, which makes any earlier doubt idle. */
export function recast(draft: Draft, role: Role, reason: Message, about?: Doubt): void {
  Object.assign(draft, { role, reason, unsure: about && [about], remainder: undefined });
}

export const leaveOut = (draft: Draft, reason: Message, about?: Doubt): void =>
  recast(draft, 'left_out', reason, about);

export function toEntry(draft: Draft): MappingEntry {
  const {
    header,
    role = 'left_out',
    measure,
    valueUnit: unit,
    taxon,
    stage,
    sex,
    others,
    remainder,
    reason,
    unsure,
  } = draft;
  const described =
    role === 'value' || role === 'left_out' ? { measure, unit, taxon, stage, sex, others, remainder } : { unit };
  const said = Object.entries({ ...described, ...(reason && because(reason)), unsure }).filter(([, fact]) => fact);
  return { header, role, ...Object.fromEntries(said), evidence: evidenceFor(draft, role) };
}

function evidenceFor(draft: Draft, role: Role): Evidence {
  const { name, isAmount } = readValueHeader(fullHeader(draft));
  const named = looksLikeTaxon(name) ? 'taxon' : isAmount ? 'amount' : 'unknown';
  const source = draft.listedAs ? 'lab' : role === 'value' ? undefined : sourceOfRole(draft.header, role);
  const examples = distinctTexts(draft)
    .slice(0, EXAMPLES)
    .map((text) => [...text].slice(0, LONGEST_EXAMPLE).join(''));
  return { header: source ?? named, cells: kindOfCells(draft), examples };
}

function kindOfCells(line: Line): Evidence['cells'] {
  if (isEmpty(line)) return 'empty';
  if (mostly(line, isNumber)) return numbersOf(line).every(Number.isInteger) ? 'whole' : 'decimal';
  return mostly(line, isWrittenAsDate) ? 'dates' : 'text';
}
