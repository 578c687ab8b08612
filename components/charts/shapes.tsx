import type { Bar } from '../../src/plankton/queries/summary/summary.js';
import { formatFigure } from '../format.js';

/** Widths are shares of the chart and heights are pixels, so a chart fits any screen and its text keeps its size. */
export const percent = (share: number): string => `${Number(share.toFixed(3))}%`;

export const ROW = { height: 40, barTop: 21, barHeight: 14 };

// What fits beside a figure on a phone.
const LONGEST_LABEL = 30;

/** The line above a level bar, and the ground that takes a click anywhere in its row. */
export function RowLabel({ bar: { label, value }, top }: { bar: Bar; top: number }): JSX.Element {
  const letters = [...label];
  const short = `${letters.slice(0, LONGEST_LABEL / 2).join('')}…${letters.slice(1 - LONGEST_LABEL / 2).join('')}`;
  return (
    <>
      <rect class="ground" y={top} width="100%" height={ROW.height} rx={4} />
      <text y={top + 15} safe>
        {letters.length > LONGEST_LABEL ? short : label}
      </text>
      <text class="at-end" x="100%" y={top + 15} safe>
        {formatFigure(value)}
      </text>
    </>
  );
}
