import type { Issue } from '../../src/plankton/model/record.js';

export function IssueTable({ issues }: { issues: readonly Issue[] }): JSX.Element {
  return (
    <table class="table table-sm issue-table">
      <thead>
        <tr>
          <th scope="col">Kind</th>
          <th scope="col">Row</th>
          <th scope="col">Column</th>
          <th scope="col">Problem</th>
        </tr>
      </thead>
      <tbody>
        {issues.map(({ severity, row, column, message }) => (
          <tr>
            <td>
              {severity === 'error' ? (
                <span class="badge bg-danger-subtle text-danger-emphasis">Error</span>
              ) : (
                <span class="badge bg-warning-subtle text-warning-emphasis">Warning</span>
              )}
            </td>
            <td class="issue-row">{row}</td>
            <td class="issue-column" safe>
              {column ?? ''}
            </td>
            <td class="issue-message" safe>
              {message}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
