import type { Report } from '../../src/plankton/importing/report.js';
import { formatCount } from '../format.js';
import { words } from './words.js';

export function Tally({ report }: { report: Report }): JSX.Element {
  const { added, updated, unchanged, withdrawn } = report;
  const figures =
    report.status === 'imported'
      ? ([
          [words.added, added],
          [words.updated, updated],
          [words.unchanged, unchanged],
          [words.withdrawn, withdrawn],
        ] as const)
      : ([
          [words.toAdd, added],
          [words.toUpdate, updated],
          [words.unchanged, unchanged],
          [words.toWithdraw, withdrawn],
        ] as const);
  return (
    <dl class="tally">
      {figures.map(([label, count]) => (
        <div class={count === 0 ? 'none' : undefined}>
          <dt>{label()}</dt>
          <dd safe>{formatCount(count)}</dd>
        </div>
      ))}
    </dl>
  );
}
