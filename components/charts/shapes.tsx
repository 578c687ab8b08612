import type { Bar } from '../../src/plankton/exploring/summary/summary.js';
import { formatCount, formatFigure } from '../format.js';

/** Widths are shares of the chart and heights are pixels, so a chart fits any screen and its text keeps its size. */
export const percent = (share: number): string => `${Number(share.toFixed(3))}%`;

export const ROW = { height: 40, barTop: 21, barHeight: 14 };

// What fits across a phone.
const LETTERS_A_LINE = 42;

/** The line above a level bar, and the ground that takes a click anywhere in its row. */
export function RowLabel({
  bar: { label, value, samples },
  top,
  isMean,
}: {
  bar: Bar;
  top: number;
  isMean: boolean;
}): JSX.Element {
  const figure = isMean ? `${formatFigure(value)} (n = ${formatCount(samples)})` : formatFigure(value);
  return (
    <>
      <rect class="ground" y={top} width="100%" height={ROW.height} rx={4} />
      <text y={top + 15} safe>
        {shortened(label, LETTERS_A_LINE - figure.length)}
      </text>
      <text class="at-end" x="100%" y={top + 15} safe>
        {figure}
      </text>
    </>
  );
}

// From the middle, since samples and species differ at their ends.
function shortened(label: string, room: number): string {
  const letters = [...label];
  const half = Math.max(4, Math.floor((room - 1) / 2));
  return letters.length > room ? `${letters.slice(0, half).join('')}…${letters.slice(-half).join('')}` : label;
}
