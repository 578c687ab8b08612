import { z } from 'zod';
import { type Message, saying } from '../../base/message.js';
import { taxonKey } from '../../db/stored-forms.js';
import type { Classification } from '../model/classifications.js';
import { OneTaxon } from '../model/taxon.js';
import { words } from './words.js';

/** One record that WoRMS offers for a name. */
export interface Candidate {
  /** `exact`, `phonetic`, `near_1` and so on. */
  readonly match: string;
  readonly taxon: Classification;
}

const LONGEST_QUERY = 150;
const setOf = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** They say how sure the analyst was. */
const DOUBTS = setOf('cf aff nr near type like complex group agg');
/** They say which animals of a taxon were counted, not which taxon. */
const ASIDES = setOf(`sp spp indet unid unident unidentified unknown damaged large small
  adult adults juv juvenile juveniles male males female females egg eggs larva larvae larval larve larves
  nauplius nauplii copepodite copepodites copepodid zoea zoeae megalopa furcilia calyptopis cypris cyprid veliger
  cyst cysts spore spores i ii iii iv v vi ci cii ciii civ cv cvi`);

const wordsIn = (typed: string): string[] => typed.toLowerCase().match(/[\p{L}\p{N}/]+(-\p{L}{4,})?/gu) ?? [];

/** The name as WoRMS wants it asked: `CALANUS_SP. (damaged)` gives `Calanus`. Empty where no name is left. */
export function queryFor(typed: string): string {
  const [, subgenus] = /^\p{L}+ (\(\p{Lu}\p{Ll}+\)) \p{Ll}/u.exec(typed) ?? [];
  const [first = '', ...rest] = wordsIn(typed.replace(/\(.*?\)|-(like|type)\b/gi, ' ')).filter(
    (word) => /^\p{L}\P{N}+$/u.test(word) && !DOUBTS.has(word) && !ASIDES.has(word),
  );
  const query = [first.charAt(0).toUpperCase() + first.slice(1), subgenus ?? [], rest].flat().join(' ');
  return query.length > LONGEST_QUERY ? '' : query;
}

export type Doubt = 'homonyms' | 'near' | 'superseded' | 'unsure';

/** Why a person must choose. With no doubt, the one candidate is taken. */
export function doubtAbout(typed: string, [first, ...others]: readonly Candidate[]): Doubt | undefined {
  if (!first) return undefined;
  const isExact = ({ match, taxon }: Candidate): boolean =>
    match === 'exact' && taxonKey(taxon.name) === taxonKey(queryFor(typed));
  if (![first, ...others].every(isExact)) return 'near';
  if (others.length > 0) return 'homonyms';
  if (!isAccepted(first.taxon)) return 'superseded';
  const isUnsure = /\?|-(like|type)\b/i.test(typed) || wordsIn(typed).some((word) => DOUBTS.has(word));
  return isUnsure ? 'unsure' : undefined;
}

/** A file from Taxon Match may give neither a status nor an accepted id. */
export function isAccepted({ aphia_id, status, accepted_id }: Classification): boolean {
  return (status ?? 'accepted') === 'accepted' && (accepted_id ?? aphia_id) === aphia_id;
}

/** OBIS wants the id of the name as it was recorded, superseded or not. Only a deleted record gives way. */
export const idToUse = ({ aphia_id, status, accepted_id }: Classification): number =>
  status === 'deleted' ? (accepted_id ?? aphia_id) : aphia_id;

export const standings = ['waiting', 'unmatched', 'matched'] as const;

/** Where a taxon of the records stands with WoRMS. */
export interface Naming {
  readonly id: number;
  readonly name: string;
  readonly standing: (typeof standings)[number];
  /** Those that its records have. */
  readonly aphiaIds: readonly number[];
  /** Of those ids, as far as they are known. */
  readonly classified: readonly Classification[];
  /** Whether its id came from a match or a choice, and not from a sheet or the lab's list. */
  readonly isChosen: boolean;
  readonly isDeclined: boolean;
  /** Undefined until WoRMS has been asked. */
  readonly candidates: readonly Candidate[] | undefined;
}

/** What there is to ask WoRMS: the names that lack an id, and the ids that lack a classification. */
export function questionsFor(all: readonly Naming[], again = false): { taxa: Naming[]; aphiaIds: number[] } {
  const isOpen = ({ name, standing, candidates }: Naming): boolean =>
    standing === 'unmatched' && queryFor(name) !== '' && (!candidates || (again && candidates.length === 0));
  const unclassified = all.flatMap(({ aphiaIds, classified }) =>
    aphiaIds.filter(
      (id) => !classified.some(({ aphia_id, rank, kingdom, status }) => aphia_id === id && rank && kingdom && status),
    ),
  );
  return { taxa: all.filter(isOpen), aphiaIds: [...new Set(unclassified)] };
}

export interface Lookup {
  readonly state: 'running' | 'done' | 'failed' | 'stopped';
  readonly done: number;
  readonly total: number;
  readonly failure: Message | null;
}

export interface MatchFileReport {
  readonly taken: number;
  readonly waiting: number;
  readonly unmatched: number;
  /** Taxa that had their AphiaID already, and may have gained its classification. */
  readonly known: number;
  /** Names in the file that no record has. */
  readonly strangers: number;
  readonly lacksStatus: boolean;
  readonly lacksClassification: boolean;
}

export const NameListing = z.object({ show: z.enum(standings).optional(), from: z.int32().min(0).default(0) });
export type NameListing = z.output<typeof NameListing>;

const form = saying(words.aphiaIdForm());

export const NameChoice = OneTaxon.extend({ aphiaId: z.int(form).min(1, form).max(999_999_999, form) });
export const NewLookup = z.object({ again: z.boolean().default(false) });
export const MatchFile = z.object({ file: z.file(saying(words.chooseFile())) });
