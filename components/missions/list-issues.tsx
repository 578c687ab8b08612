import type { ListReport } from '../../src/plankton/reading/lists/list-report.js';
import { IssueTable } from '../loader/issue-table.js';
import { Alert } from '../ui/index.js';
import { words } from './words.js';

/** What was wrong with a station sheet or a taxon list. */
export function ListIssues({ report: { errors, warnings, issues } }: { report: ListReport }): JSX.Element {
  const refused = words.nothingLoaded({ count: errors });
  const unshown = errors + warnings - issues.length;
  return (
    <>
      {errors > 0 && (
        <Alert tone="danger">
          <span safe>{refused}</span>
        </Alert>
      )}
      {issues.length > 0 && (
        <section class="issues list-issues" aria-label={words.problems()} tabindex={0}>
          <IssueTable issues={issues} />
          {unshown > 0 && <p safe>{words.moreProblems({ count: unshown })}</p>}
        </section>
      )}
    </>
  );
}
