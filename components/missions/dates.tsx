import type { SampleTally } from '../../src/plankton/model/sample.js';

export function Dates({ tally: { firstDate, lastDate } }: { tally: SampleTally }): JSX.Element {
  if (firstDate === null) return 'No dates';
  return (
    <span class="text-nowrap" safe>
      {firstDate === lastDate ? firstDate : `${firstDate} to ${lastDate}`}
    </span>
  );
}
