import { say } from '../../src/base/message.js';
import type { Report } from '../../src/plankton/importing/report.js';
import { formatCount } from '../format.js';
import { words } from './words.js';

/** Each kind of warning once, to be read before importing. */
export function WarningKinds({ report: { kinds, warnings } }: { report: Report }): JSX.Element {
  if (kinds.length === 0) return '';
  const untold = kinds.reduce((left, { count }) => left - count, warnings);
  return (
    <section class="warning-kinds" aria-label={words.warnings()}>
      <ul>
        {kinds.map((kind) => (
          <li>
            {kind.row !== null && (
              <small class="where" safe>
                {[words.atRow({ row: kind.row }), kind.column].filter(Boolean).join(', ')}
              </small>
            )}{' '}
            <span safe>{say(kind)}</span>{' '}
            {kind.count > 1 && <strong safe>{words.alike({ count: kind.count - 1 })}</strong>}
          </li>
        ))}
        {untold > 0 && <li safe>{words.otherWarnings({ count: untold })}</li>}
      </ul>
    </section>
  );
}

/** Reconciles the sheet's numbers with the records. */
export function NumbersRead({ report: { numbers } }: { report: Report }): JSX.Element {
  if (!numbers) return '';
  const { total, values, describing, leftOut } = numbers;
  const summary = words.numbers({ total, values, describing, leftOut: total - values - describing });
  if (leftOut.length === 0) return <p safe>{summary}</p>;
  return (
    <details class="numbers-read">
      <summary safe>{summary}</summary>
      <dl class="upload-facts">
        {leftOut.map((line) => (
          <>
            <dt safe>{formatCount(line.count)}</dt>
            <dd
              safe
            >{`${line.columns.length > 0 ? words.inColumns({ columns: line.columns.join(', ') }) : ''} ${say(line)}`}</dd>
          </>
        ))}
      </dl>
    </details>
  );
}

/** "2 errors and 1 warning", "no problems". */
export function problemWords({ errors, warnings }: Report): string {
  return (errors > 0 && warnings > 0 ? words.bothProblems : words.problems)({ errors, warnings });
}
