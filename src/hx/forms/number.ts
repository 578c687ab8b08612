import { words } from '../scope.js';

const DECIMAL = /^\s*[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?\s*$/i;
const WITH_COMMA = /^\s*[-+]?(\d*|\d{1,3}(\s\d{3})+)(,\d+)?\s*$/;
// One and a half to some people in a bilingual lab, and fifteen hundred to others.
const AMBIGUOUS = /^\s*[-+]?[1-9]\d{0,2},\d{3}\s*$/;

const commas = new Map<string, boolean>();

function writesComma(): boolean {
  const { lang } = words();
  if (!commas.has(lang)) commas.set(lang, (1.5).toLocaleString(lang).includes(','));
  return commas.get(lang) === true;
}

/** The number that `text` plainly is, or else the text. A point is a decimal mark in every language. */
export function readNumber(text: string): number | string {
  if (DECIMAL.test(text)) return Number(text);
  const isPlain = writesComma() && /\d/.test(text) && WITH_COMMA.test(text) && !AMBIGUOUS.test(text);
  return isPlain ? Number(text.replace(/\s/g, '').replace(',', '.')) : text;
}

/** As the user would type it, where that reads back as the same number. */
export function writeNumber(value: number): string {
  const local = String(value).replace('.', ',');
  return readNumber(local) === value ? local : String(value);
}

export function whyNotANumber(text: string): string {
  if (!writesComma() || !AMBIGUOUS.test(text)) return words().enterNumber;
  const decimal = text.trim().replace(',', '.');
  return words().ambiguousNumber(decimal.replace('.', ''), writeNumber(Number(decimal)));
}
