import { say } from '../../src/base/message.js';
import type { Issue } from '../../src/plankton/model/record.js';
import { words } from './words.js';

export function IssueTable({ issues }: { issues: readonly Issue[] }): JSX.Element {
  return (
    <table class="table table-sm issue-table">
      <thead>
        <tr>
          <th scope="col">{words.kind()}</th>
          <th scope="col">{words.row()}</th>
          <th scope="col">{words.column()}</th>
          <th scope="col">{words.problem()}</th>
        </tr>
      </thead>
      <tbody>
        {issues.map(({ severity, row, column, ...issue }) => (
          <tr>
            <td>
              {severity === 'error' ? (
                <span class="badge bg-danger-subtle text-danger-emphasis">{words.error()}</span>
              ) : (
                <span class="badge bg-warning-subtle text-warning-emphasis">{words.warning()}</span>
              )}
            </td>
            <td class="issue-row" data-label={words.row()}>
              {row}
            </td>
            <td class="issue-column" safe>
              {column ?? ''}
            </td>
            <td class="issue-message" safe>
              {say(issue)}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
