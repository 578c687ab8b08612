const A = 65;
const LOWER_CASE_BIT = 32;

/** The column of a reference such as `C7`, counting from 0; -1 if it names none. It runs for every cell. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; at < reference.length; at++) {
    const code = reference.charCodeAt(at);
    if (code >= A) column = column * 26 + (code & ~LOWER_CASE_BIT) - A + 1;
  }
  return column - 1;
}

export const rowOf = (reference: string): number => Number(reference.replace(/\D/g, ''));

export function columnLetters(column: number): string {
  return (column < 26 ? '' : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(A + (column % 26));
}
