// Two letters have a second small form: final sigma, and the micro sign of "µm".
const TWINS: Record<string, string> = { ς: 'σ', µ: 'μ' };

/** The form in which texts that differ only in case are equal. Accents still count: Î is î, but not i. */
export function foldCase(text: string): string {
  if (/^\p{ASCII}*$/u.test(text)) return text.toLowerCase();
  return Array.from(text.normalize(), foldLetter).join('');
}

function foldLetter(letter: string): string {
  const small = letter.toLowerCase();
  return TWINS[letter] ?? (small.length === letter.length ? small : letter);
}

/** For each letter of `folded` beyond ASCII, the other ways it may be stored: as a capital, or with its accent apart. */
export function otherSpellings(folded: string): { spelling: string; letter: string }[] {
  return [...new Set(folded.match(/\P{ASCII}/gu))].flatMap((letter) => {
    const forms = [letter, letter.toUpperCase(), ...Object.keys(TWINS)].filter((form) => foldCase(form) === letter);
    const spellings = new Set(forms.flatMap((form) => [form, form.normalize('NFD')]));
    return [...spellings].filter((spelling) => spelling !== letter).map((spelling) => ({ spelling, letter }));
  });
}
