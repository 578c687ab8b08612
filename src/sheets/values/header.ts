/** What is left of a header without its case, accents, spaces and punctuation, for matching. */
export function headerKey(header: string): string {
  return withoutAccents(header)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}%<>]/gu, '');
}

/** `decimalLatitude_(°N)` gives `decimal latitude n`. */
export function headerWords(header: string): string {
  return withoutAccents(header)
    .replace(/(\p{Ll}{2})(?=\p{Lu})/gu, '$1 ')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

function withoutAccents(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '');
}

/** A, B, … Z, AA, from index 0. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}
