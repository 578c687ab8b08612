import { Refusal } from '../../base/refusal.js';
import { quote } from '../../base/wording.js';
import type { SheetLimits } from '../../sheets/limits.js';
import { openWorkbook } from '../../sheets/open.js';
import { headerKey } from '../../sheets/values/header.js';
import { cellText, isNothing, tidyText } from '../../sheets/values/text.js';
import type { Row, Sheet } from '../../sheets/workbook.js';
import type { Candidate } from './match.js';
import { words } from './words.js';

const MOST_ROWS = 20_000;
const HEADER_ROWS_SEARCHED = 30;
const NAME_HEADER = /^(scientificname|taxon(omic)?name|taxon|taxa|name|nom|nomscientifique)$/;
const HIGHER_RANKS = ['kingdom', 'phylum', 'class', 'order', 'family', 'genus'] as const;

export interface MatchedName {
  readonly asked: string;
  /** None where WoRMS found nothing, or the user left several unsettled. */
  readonly candidate: Candidate | undefined;
}

/** Reads what WoRMS's Taxon Match page returns: the columns that were uploaded, then those that were ticked. */
export async function readMatchFile(file: { path: string; limits?: SheetLimits }): Promise<MatchedName[]> {
  const workbook = await openWorkbook(file.path, file.limits);
  try {
    for (const sheet of workbook.sheets.filter(({ hidden }) => !hidden)) {
      const names = await namesIn(sheet);
      if (names) return names;
    }
    throw new Refusal(words.notAMatchFile());
  } finally {
    await workbook.close();
  }
}

async function namesIn(sheet: Sheet): Promise<MatchedName[] | undefined> {
  const names: MatchedName[] = [];
  let read: ((row: Row) => MatchedName) | undefined;
  for await (const batch of sheet.rows()) {
    for (const row of batch) {
      const headers = textsOf(row).map(headerKey);
      if (headers.includes('matchtype')) read = readerFor(headers);
      else if (read) names.push(read(row));
      else if (row.number > HEADER_ROWS_SEARCHED) return undefined;
    }
    if (names.length > MOST_ROWS) throw new Refusal(words.tooManyRows({ most: MOST_ROWS }), 'too-large');
  }
  return read && names.filter(({ asked }) => asked !== '');
}

const textsOf = ({ cells }: Row): string[] => cells.map((cell) => (isNothing(cell) ? '' : tidyText(cellText(cell))));

// Headers repeat, so only its side of "Match type" says whether a column is the lab's or WoRMS's.
function readerFor(headers: readonly string[]): (row: Row) => MatchedName {
  const matchType = headers.lastIndexOf('matchtype');
  const start = headers[matchType - 1] === 'aphiaid' ? matchType - 1 : matchType;
  const idColumn = ['aphiaid', 'lsid'].find((header) => headers.includes(header, start));
  if (!idColumn) throw new Refusal(words.noIdColumn());
  const isMisplaced = (header: string): boolean => headers.includes(header) && !headers.includes(header, start);
  if (['taxonstatus', 'aphiaidaccepted', 'scientificnameaccepted'].some(isMisplaced))
    throw new Refusal(words.rearranged());
  const nameColumns = askedIn(headers.slice(0, start));

  return (row) => {
    const texts = textsOf(row);
    const text = (header: string): string | null => texts[headers.indexOf(header, start)] || null;
    const id = (header: string): number | null => idIn(text(header), row);
    const asked = nameColumns
      .map((column) => texts[column] ?? '')
      .join(' ')
      .trim();
    const [aphia_id, accepted_id] = [id(idColumn), id('aphiaidaccepted')];
    if (aphia_id === null) return { asked, candidate: undefined };
    const accepted_name = text('scientificnameaccepted');
    const name = text('scientificname') ?? (accepted_id === aphia_id ? accepted_name : null) ?? asked;
    const higher = HIGHER_RANKS.findLast((rank) => text(rank) === name);
    const rank = (['subspecies', 'species'] as const).find(text) ?? higher;
    const taxon = {
      ...{ aphia_id, name, accepted_id, accepted_name, authority: text('authority') },
      ...{ status: text('taxonstatus')?.toLowerCase() ?? null, rank: rank ? capitalised(rank) : null },
      ...{ kingdom: text('kingdom'), phylum: text('phylum'), class: text('class') },
      ...{ order: text('order'), family: text('family'), genus: text('genus') },
    };
    return { asked, candidate: { match: text('matchtype')?.toLowerCase() ?? '', taxon } };
  };
}

function askedIn(headers: readonly string[]): number[] {
  const filled = [...headers.keys()].filter((column) => headers[column] !== '');
  const named = filled.filter((column) => NAME_HEADER.test(headers[column] ?? ''));
  const [whole, genus, species] = ['scientificname', 'genus', 'species'].map((header) => headers.indexOf(header));
  if (whole !== undefined && whole >= 0) return [whole];
  if (named.length === 1) return named;
  if (species !== undefined && species >= 0) return genus !== undefined && genus >= 0 ? [genus, species] : [species];
  if (headers.length === 1) return [0];
  if (filled.length === 1) return filled;
  throw new Refusal(words.noNameColumn());
}

/** The page shows `(none)` and `(ambiguous - select below)` in place of an id. */
function idIn(text: string | null, row: Row): number | null {
  if (text === null || /^\(.*\)$/.test(text)) return null;
  const [, digits] = /^(?:urn:lsid:marinespecies\.org:taxname:)?(\d{1,9})(?:[.,]0{1,2})?$/i.exec(text) ?? [];
  if (digits === undefined) throw new Refusal(words.badId({ row: row.number, text: quote(text) }));
  return Number(digits) || null;
}

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
