/** Puts station 2 before station 10, and Île beside Isle. */
export const naturalOrder: (a: string, b: string) => number = new Intl.Collator('en', { numeric: true }).compare;
