import type { Report } from '../../src/plankton/importing/report.js';

export function Tally({ report }: { report: Report }): JSX.Element {
  const { added, updated, unchanged, withdrawn } = report;
  const figures =
    report.status === 'imported'
      ? { Added: added, Updated: updated, Unchanged: unchanged, Withdrawn: withdrawn }
      : { 'To add': added, 'To update': updated, Unchanged: unchanged, 'To withdraw': withdrawn };
  return (
    <dl class="tally">
      {Object.entries(figures).map(([label, count]) => (
        <div class={count === 0 ? 'none' : undefined}>
          <dt safe>{label}</dt>
          <dd safe>{count.toLocaleString('en')}</dd>
        </div>
      ))}
    </dl>
  );
}
