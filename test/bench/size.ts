/** `--small` shows in a minute or two that every part works. Its figures say little, since start-up outweighs the work. */
export const isSmall = process.argv.includes('--small');

/** Of the sheet whose import is timed. */
export const ROWS = isSmall ? 5000 : 100_000;
/** Of the install that is searched. */
export const RECORDS = 10 * ROWS;

export const roundsOf = (full: number) => (isSmall ? 2 : full);
export const spelled = (count: number) => count.toLocaleString('en');
