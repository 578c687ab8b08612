import type { SeenSample } from '../seen-samples.js';

/** A sample that OBIS would not take. */
interface UnfitSample {
  sample: string;
  /** Such as `no position` or `2 dates (2024-04-03, 2024-04-04)`. */
  problems: string[];
}

const DATES_NAMED = 4;

export function unfitAmong(samples: SeenSample[]): UnfitSample[] {
  return samples
    .map(({ sample, said }) => ({ sample, problems: [...problemsIn(said)] }))
    .filter(({ problems }) => problems.length > 0);
}

function* problemsIn({ latitude, longitude, date }: SeenSample['said']): Generator<string> {
  if (latitude.length === 0 || longitude.length === 0) yield 'no position';
  else if (latitude.length > 1 || longitude.length > 1) yield 'more than one position';
  if (date.length === 0) yield 'no date';
  if (date.length > 1) {
    const named = [...date].sort().slice(0, DATES_NAMED);
    yield `${date.length} dates (${named.join(', ')}${date.length > DATES_NAMED ? ', …' : ''})`;
  }
}

export function describeUnfit(unfit: UnfitSample[]): string {
  const byProblems = new Map<string, string[]>();
  for (const { sample, problems } of unfit) {
    const key = problems.join(' and ');
    const samples = byProblems.get(key) ?? [];
    samples.push(sample);
    byProblems.set(key, samples);
  }
  const lines = [...byProblems].map(([problems, samples]) => `With ${problems}: ${samples.join(', ')}.`);
  const remedy = "Type them on the mission's page, or load a station sheet there.";
  return [`OBIS needs one position and one date for each sample. ${remedy}`, ...lines].join('\n');
}
