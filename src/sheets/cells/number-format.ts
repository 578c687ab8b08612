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

export function kindOfBuiltInFormat(id: number): NumberKind {
  return BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? 'number';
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
