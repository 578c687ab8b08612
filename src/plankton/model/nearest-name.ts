const LONGEST = 200;

/** The name that is fewest slips of typing away, or else the one that its first words make, such as its genus. */
export function nearestName(typed: string, names: Iterable<string>): string | undefined {
  if (typed.length > LONGEST) return undefined;
  let [nearest, within]: [string | undefined, number] = [undefined, Math.ceil(typed.length / 4)];
  let start: string | undefined;
  for (const name of names) {
    if (name.length > (start?.length ?? 0) && typed.startsWith(`${name} `)) start = name;
    const slips = slipsBetween(typed, name, within);
    if (slips <= within) [nearest, within] = [name, slips - 1];
  }
  return nearest ?? start;
}

/** Levenshtein's distance, given up once it must pass `limit`. */
function slipsBetween(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return Infinity;
  const costs: number[] = [];
  for (let column = 0; column <= b.length; column++) costs.push(column);
  for (let line = 1; line <= a.length; line++) {
    let [diagonal, left, least] = [line - 1, line, line];
    for (let column = 1; column <= b.length; column++) {
      const above = costs[column] ?? 0;
      left = Math.min(above + 1, left + 1, diagonal + Number(a[line - 1] !== b[column - 1]));
      costs[column] = left;
      diagonal = above;
      least = Math.min(least, left);
    }
    if (least > limit) return Infinity;
  }
  return costs[b.length] ?? 0;
}
