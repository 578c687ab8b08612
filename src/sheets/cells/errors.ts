import type { ErrorCell } from '../workbook.js';

/** Scripts write formulas without working them out. Reading one as blank would lose a count. */
export const UNCALCULATED: ErrorCell = { error: 'a formula with no saved result' };

const BINARY_CODES: Readonly<Record<number, string>> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};

export const errorCell = (shown: string | undefined): ErrorCell => ({ error: shown?.trim().slice(0, 40) || '#ERROR!' });

export const binaryErrorCell = (code: number): ErrorCell => errorCell(BINARY_CODES[code]);
