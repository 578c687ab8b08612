import type { SampleTally } from '../../src/plankton/model/sample.js';
import { words } from './words.js';

export function Dates({ tally: { firstDate, lastDate } }: { tally: SampleTally }): JSX.Element {
  if (firstDate === null) return words.noDates();
  return (
    <span class="text-nowrap" safe>
      {firstDate === lastDate ? firstDate : words.dates({ first: firstDate, last: lastDate ?? '' })}
    </span>
  );
}
