export type DecimalMark = '.' | ',';

// A number with grouped thousands never starts with 0, so `0,125` can only be a fraction.
const FORMS = {
  '.': /^[+-]?(?:(?:\d+|[1-9]\d{0,2}([,\s'’])\d{3}(?:\1\d{3})*)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  ',': /^[+-]?(?:(?:\d+|[1-9]\d{0,2}([.\s'’])\d{3}(?:\1\d{3})*)(?:,\d*)?|,\d+)(?:e[+-]?\d+)?$/i,
};

/** The number that `text` spells with this decimal mark, thousands separators or not. */
export function parseNumber(text: string, mark: DecimalMark): number | undefined {
  const signed = text[0] === '−' ? `-${text.slice(1)}` : text;
  if (!FORMS[mark].test(signed)) return undefined;
  const plain = mark === '.' ? signed : signed.replaceAll('.', '').replace(',', '.');
  const number = Number(plain) || Number(plain.replace(/[,\s'’]/g, ''));
  // Adding 0 turns -0 into 0.
  return Number.isFinite(number) ? number + 0 : undefined;
}

/** The mark that `text` must be read with, `either` when the two give different numbers, or nothing to go by. */
export function decimalMarkOf(text: string): DecimalMark | 'either' | undefined {
  if (!text.includes('.') && !text.includes(',')) return undefined;
  const [point, comma] = [parseNumber(text, '.'), parseNumber(text, ',')];
  if (point === comma) return undefined;
  if (point === undefined) return ',';
  return comma === undefined ? '.' : 'either';
}

/** An identifier as it was before a number format touched it: `700101.0` and `700,101` give `700101`. `007` stays. */
export function plainIdentifier(text: string, mark: DecimalMark | undefined): string {
  if (!/^[1-9][\d.,\s'’]*[.,\s'’]\d+(?:e\+\d+)?$|^0[.,]0+$/i.test(text)) return text;
  const shown = decimalMarkOf(text);
  const used = shown === 'either' ? mark : (shown ?? '.');
  const number = used && parseNumber(text, used);
  if (number === undefined) return text;
  if (Number.isSafeInteger(number)) return String(number);
  return mark === ',' && used === ',' ? text.replace(',', '.') : text;
}

/** The figure of a percentage: `12,5` from `12,5 %`. Turkish puts the sign first. */
export function percentFigure(text: string): string | undefined {
  const [, before, after] = /^(?:(.*\d)\s?[%％]|%\s?(\d.*))$/.exec(text) ?? [];
  return before ?? after;
}
