import { translated } from '../../model/codes.js';
import { naturalOrder } from '../../model/natural-order.js';
import { totalWords as words } from '../words.js';
import type { Statistic } from './statistic.js';
import type { Bar, Charts } from './summary.js';

const MOST_STAGES = 30;

/** How the names of stages start, from the youngest. Other labs spell their endings in many ways. */
const DEVELOPMENT = [
  ...['egg', 'embryo', 'trochophor', 'naupli', 'metanaupli', 'cypri', 'copepodi', 'caly', 'furcili', 'zoe'],
  ...['megalop', 'cyphonaut', 'veliger', 'ephyr', 'larv', 'juv', 'adult'],
];

/** In the order of development. */
export async function stagesOf(statistic: Statistic): Promise<Charts['stages']> {
  const figures = await statistic.byGroup(statistic.cells, ({ stage }) => stage);
  const found = figures.groups.flatMap((stage) => (stage === null ? [] : { stage, ...figures.of(stage) }));
  const shown = found.sort((a, b) => b.value - a.value).slice(0, MOST_STAGES);
  const bars = shown
    .sort((a, b) => ageOf(a.stage) - ageOf(b.stage) || naturalOrder(a.stage, b.stage))
    .map(({ stage, ...figure }): Bar => {
      return { label: translated(stage), ...figure, filters: [{ column: 'stage', match: 'is', value: stage }] };
    });
  const unstaged: Bar = { label: words.noStage(), ...figures.of(null), filters: [{ column: 'stage', match: 'empty' }] };
  return {
    bars,
    unstaged: figures.groups.includes(null) ? unstaged : undefined,
    notShown: found.length - shown.length,
  };
}

function ageOf(stage: string): number {
  const age = DEVELOPMENT.findIndex((start) => stage.toLowerCase().startsWith(start));
  // A span such as copepodite I-V comes after the single stages.
  return age < 0 ? DEVELOPMENT.length : age + (stage.includes('-') ? 0.5 : 0);
}
