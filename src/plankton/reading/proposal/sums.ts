/** The same samples in the same order, with 0 where there is no number. */
export type Amounts = readonly number[];

/** Totals are often worked out before their parts are rounded. */
const TOLERANCE = 0.005;

export function added(parts: readonly Amounts[], length: number): number[] {
  return Array.from({ length }, (_, at) => parts.reduce((sum, part) => sum + (part[at] ?? 0), 0));
}

export const totalOf = (amounts: Amounts): number => amounts.reduce((sum, amount) => sum + amount, 0);

export const isClose = (a: number, b: number): boolean => Math.abs(a - b) <= TOLERANCE * Math.max(a, b);

/** The neighbours on one side, nearest first, up to the one with which they add up to `total`. */
export function runAddingUpTo(total: Amounts, neighbours: readonly Amounts[]): Amounts[] {
  const sums = total.map(() => 0);
  for (const [count, part] of neighbours.entries()) {
    if (!fitsUnder(total, sums, part)) break;
    addTo(sums, part);
    if (matches(total, sums)) return neighbours.slice(0, count + 1);
  }
  return [];
}

/** Any of the others that add up to `total`, if taking the largest first finds them. */
export function subsetAddingUpTo(total: Amounts, others: readonly Amounts[]): Amounts[] {
  const sums = total.map(() => 0);
  const smaller = others.filter((part) => fitsUnder(total, sums, part) && totalOf(part) > 0 && !matches(total, part));
  const parts: Amounts[] = [];
  for (const part of smaller.sort((a, b) => totalOf(b) - totalOf(a))) {
    if (!fitsUnder(total, sums, part)) continue;
    addTo(sums, part);
    parts.push(part);
    if (matches(total, sums)) return parts;
  }
  return [];
}

/** About how many digits agree where two or more parts are added: small counts add up by chance. */
export function digitsOfProof(total: Amounts, parts: readonly Amounts[]): number {
  const proofs = total.filter((_, at) => parts.filter((part) => part[at]).length >= 2);
  return [...new Set(proofs)].reduce((digits, sum) => digits + (Number.isInteger(sum) && sum < 20 ? 1 : 2), 0);
}

function fitsUnder(total: Amounts, sums: Amounts, part: Amounts): boolean {
  return total.every((limit, at) => (sums[at] ?? 0) + (part[at] ?? 0) <= limit * (1 + TOLERANCE));
}

function addTo(sums: number[], part: Amounts): void {
  for (const [at, amount] of part.entries()) sums[at] = (sums[at] ?? 0) + amount;
}

function matches(total: Amounts, sums: Amounts): boolean {
  return total.every((amount, at) => isClose(amount, sums[at] ?? 0));
}
