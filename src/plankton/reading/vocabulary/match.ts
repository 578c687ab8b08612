import { headerWords } from '../../../sheets/values/header.js';
import { LONGEST_HEADER } from '../table/table.js';
import { type Meaning, type Source, TERMS } from './terms.js';

const listOf = (terms: string): string[] => terms.split(', ');
const termsFor = (meaning: Meaning): string[] =>
  TERMS.flatMap(([means, , , terms]) => (means === meaning ? listOf(terms) : []));
const either = (terms: readonly string[]): string =>
  terms.join('|').replaceAll(' ', ' ?').replaceAll('_', ' ').replaceAll('*', '\\w*');

const FILLER = either(termsFor('filler'));
/** Only these may be written with no space before them: "mode" is not "mo" and "de". */
const GLUED = 'id|no|nr|num|number|nummer|name|code';
const PATTERNS = TERMS.map(([means, source, match, terms]) => {
  const any = `(?:${either(listOf(terms))})`;
  const pattern =
    match === 'whole' ? `^(?:(?:${FILLER}) )*${any}(?: (?:${FILLER})|${GLUED})*$` : `(?<!\\S)${any}(?!\\S)`;
  return { means, source, pattern: new RegExp(pattern) };
});

/** Where the term comes from by which a header has this meaning, if it has. */
export function sourceOf(header: string, meaning: Meaning): Source | undefined {
  const words = bareWords(header);
  return PATTERNS.find(({ means, pattern }) => means === meaning && pattern.test(words))?.source;
}

export const says = (header: string, meaning: Meaning): boolean => sourceOf(header, meaning) !== undefined;

/** Finds a meaning's terms in text as it is written, accents and all, so that they can be taken out of it. */
export function spellingsOf(meaning: Meaning): string {
  return termsFor(meaning)
    .join('|')
    .replaceAll(' ', '\\.? ?')
    .replace(/[eou]/g, (vowel) => ({ e: '[eéè]', o: '[oó]', u: '[uú]' })[vowel] ?? vowel)
    .replaceAll('*', '\\p{L}*');
}

const remembered = new Map<string, string>();

/** A header's words, without its unit. */
export function bareWords(header: string): string {
  let words = remembered.get(header);
  if (words === undefined) {
    const text = header.slice(0, LONGEST_HEADER).replace(/(?<=.)[([].*/, '');
    words = headerWords(apart(text)).replace(/ (?:m|m3)$/, '');
    if (remembered.size >= 5000) remembered.clear();
    remembered.set(header, words);
  }
  return words;
}

const KNOWN = new Set(TERMS.flatMap(([, , , terms]) => terms.replaceAll('*', '').split(/,? /)));
const ENDING = /^([a-z]{3,})(count|abundance|density|biomass|volume|length|weight|factor|latitude|longitude|temp)$/i;

/** Old databases run words together: `ANIMALCOUNT`, `splitfactor`. */
export function apart(header: string): string {
  return header
    .replace(/(?<=[A-Z]{2})(?=[A-Z][a-z]{4})/g, ' ')
    .replace(/(?<!\p{L})(?:[A-Z]{7,}|[A-Z]?[a-z]{7,})(?!\p{L})/gu, (word) => {
      if (KNOWN.has(word.toLowerCase())) return word;
      const isKnown = (part: string): boolean => part.length > 2 && KNOWN.has(part.toLowerCase());
      const cut = [...word].findIndex((_, at) => isKnown(word.slice(0, at)) && isKnown(word.slice(at)));
      return cut > 0 ? `${word.slice(0, cut)} ${word.slice(cut)}` : word.replace(ENDING, '$1 $2');
    });
}
