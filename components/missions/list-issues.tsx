import type { ListReport } from '../../src/plankton/reading/lists/list-report.js';
import { countOf } from '../format.js';
import { IssueTable } from '../loader/issue-table.js';
import { Alert } from '../ui/index.js';

/** What was wrong with a station sheet or a taxon list. */
export function ListIssues({ report: { errors, warnings, issues } }: { report: ListReport }): JSX.Element {
  const refused = `Nothing was loaded: the file has ${countOf(errors, 'error')}. Correct it and choose it again.`;
  const unshown = errors + warnings - issues.length;
  return (
    <>
      {errors > 0 && (
        <Alert tone="danger">
          <span safe>{refused}</span>
        </Alert>
      )}
      {issues.length > 0 && (
        <section class="issues list-issues" aria-label="Problems" tabindex={0}>
          <IssueTable issues={issues} />
          {unshown > 0 && <p safe>{`And ${countOf(unshown, 'more problem')}.`}</p>}
        </section>
      )}
    </>
  );
}
