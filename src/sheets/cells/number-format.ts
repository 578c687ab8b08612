/** What a cell's number stands for. Only its format tells a date from a count. */
export type NumberKind = 'number' | 'date' | 'time' | 'duration';

/** Formats that a workbook names by number alone. Those from 27 up are East Asian and Thai. */
const BUILT_IN: readonly (readonly [first: number, last: number, kind: NumberKind])[] = [
  [14, 17, 'date'],
  [18, 21, 'time'],
  [22, 22, 'date'],
  [27, 31, 'date'],
  [32, 35, 'time'],
  [36, 36, 'date'],
  [45, 45, 'time'],
  [46, 46, 'duration'],
  [47, 47, 'time'],
  [50, 58, 'date'],
  [71, 74, 'date'],
  [75, 80, 'time'],
  [81, 81, 'date'],
];

const LITERALS = /"[^"]*"|[\\_*].|general/gi;

/** A code such as `000`, `00-000` or `"ST"00`: any letters, then digit places that are filled with zeros. */
const CODE = /^((?:"[^"]*"|\\.)*)(0+(?:(?:\\?-|"-")0+)*)$/;

export interface NumberFormat {
  readonly kind: NumberKind;
  /** The number as `Row.shown` has it, for a format that changes what it says. */
  readonly show?: (value: number) => string | undefined;
}

export const GENERAL: NumberFormat = { kind: 'number' };

// Fifteen digits are all that a spreadsheet keeps, and leave out the noise of multiplying.
export const asPercent = (value: number): string => `${Number((value * 100).toPrecision(15))}%`;

export function builtInFormat(id: number): NumberFormat {
  if ([9, 10, 67, 68].includes(id)) return { kind: 'number', show: asPercent };
  const kind = BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2];
  return kind ? { kind } : GENERAL;
}

export function formatOf(format: string): NumberFormat {
  // Excel allows 255 characters.
  if (format.length > 1000) return GENERAL;
  const kind = kindOfFormat(format);
  if (kind !== 'number') return { kind };
  const [positive = ''] = format.replace(/\[[^\]]*\]|[_*]./g, '').split(';');
  if (positive.replace(LITERALS, '').includes('%')) return { kind, show: asPercent };
  // A quoted sign is only a label, and does not multiply.
  if (/%\s*"?$/.test(positive)) return { kind, show: (value) => asPercent(value / 100) };
  const [, letters = '', places = ''] = CODE.exec(positive)?.map((part) => part.replace(/["\\]/g, '')) ?? [];
  const isCode = letters === '' ? places.length > 1 : /^\p{L}/u.test(letters);
  return isCode ? { kind, show: (value) => asCode(value, letters, places) } : GENERAL;
}

function asCode(value: number, letters: string, places: string): string | undefined {
  if (!Number.isSafeInteger(value) || value < 0) return undefined;
  const digits = [...String(value)];
  const filled = [...places].reverse().map((place) => (place === '0' ? (digits.pop() ?? '0') : place));
  const code = letters + digits.join('') + filled.reverse().join('');
  return code === String(value) ? undefined : code;
}

export function kindOfFormat(format: string): NumberKind {
  const code = format.replace(LITERALS, '');
  if (/\[(h+|m+|s+)\]/i.test(code)) return 'duration';
  const [shown = ''] = code.replace(/\[[^\]]*\]/g, '').split(';');
  // Digit places, other than fractions of a second, mean that any letters are a unit, as in `0.0 m`.
  if (/[0#?]/.test(shown.replace(/s[.,]0+/gi, 's'))) return 'number';
  if (/[dy]|mmm/i.test(shown)) return 'date';
  if (/[hs]/i.test(shown)) return 'time';
  return /m/i.test(shown) ? 'date' : 'number';
}
