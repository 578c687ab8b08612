/** One measurement beside its baseline from the same run. */
export interface Figure {
  work: string;
  ours: number;
  baseline: number;
  unit: string;
  /** What must hold of `ours / baseline`, or of `ours - baseline` for `within`. */
  target?: { atLeast: number } | { atMost: number } | { within: number };
}

export function describe({ work, ours, baseline, unit, target }: Figure) {
  const amount = (value: number) => `${value.toLocaleString('en', { maximumSignificantDigits: 3 })} ${unit}`;
  const [ratio, difference] = [ours / baseline, ours - baseline];
  const row = {
    work,
    ours: amount(ours),
    baseline: amount(baseline),
    result: `${ratio.toFixed(2)}x`,
    target: '',
    holds: '',
  };
  const judged = (words: string, holds: boolean) => ({ ...row, target: words, holds: holds ? 'yes' : 'NO' });
  if (!target) return row;
  if ('atLeast' in target) return judged(`at least ${target.atLeast}x`, ratio >= target.atLeast);
  if ('atMost' in target) return judged(`at most ${target.atMost}x`, ratio <= target.atMost);
  const result = `${difference < 0 ? '' : '+'}${amount(difference)}`;
  return { ...judged(`within ${amount(target.within)}`, difference <= target.within), result };
}

export const percentile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

export const median = (values: number[]) => percentile(values, 0.5);

/** Takes each measurement in turn, round after round, so that drift in the machine falls on all alike. */
export async function inRounds<T>(rounds: number, measurements: (() => T | Promise<T>)[]) {
  const results = measurements.map((): T[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, measure] of measurements.entries()) results[index].push(await measure());
  }
  return results;
}

export async function millisecondsOf(work: () => unknown) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
