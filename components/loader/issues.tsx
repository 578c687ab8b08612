import { say } from '../../src/base/message.js';
import type { Action, ReadAction } from '../../src/hx/index.js';
import type { Report } from '../../src/plankton/importing/report.js';
import type { Issue } from '../../src/plankton/model/record.js';
import type { IssuesFrom, OneUpload } from '../../src/uploads/sheets/forms.js';
import type { UploadSummary } from '../../src/uploads/sheets/upload.js';
import { Icon } from '../ui/icon.js';
import { ActionButton } from '../ui/index.js';
import { problemWords } from './findings.js';
import { IssueTable } from './issue-table.js';
import { uploadIssues } from './regions.js';
import { words } from './words.js';

export const ISSUES_A_PAGE = 25;

export interface IssueActions {
  showIssues: Action<typeof IssuesFrom>;
  downloadIssues: ReadAction<typeof OneUpload>;
}

interface Props {
  upload: UploadSummary;
  /** The first page unless given. */
  page?: { from: number; issues: readonly Issue[] };
  actions: IssueActions;
}

/** The problems that the outcome has not already put into words. */
export function Issues(props: Props): JSX.Element {
  const { id, report, isWorking } = props.upload;
  return (
    <div id={uploadIssues(id).id} class="issues">
      {!!report && !isWorking && <Listed {...props} report={report} />}
    </div>
  );
}

function Listed({ upload, report, page, actions }: Props & { report: Report }): JSX.Element {
  const told = [upload.failure, ...report.questions.map((question) => say(question))];
  const untold = report.issues.filter((issue) => (issue.row && issue.column) || !told.includes(say(issue)));
  if (untold.length === 0) return '';
  if (report.questions.length > 0) {
    return (
      <>
        <h3>{words.problemsSoFar()}</h3>
        <IssueTable issues={untold} />
      </>
    );
  }
  const { from, issues } = page ?? { from: 0, issues: report.issues.slice(0, ISSUES_A_PAGE) };
  return (
    <>
      <header>
        <h3 safe>{words.problemsHeading({ problems: problemWords(report) })}</h3>
        <a class="btn btn-sm btn-quiet" href={actions.downloadIssues.url({ uploadId: upload.id })}>
          <Icon name="download" /> {words.downloadIssues()}
        </a>
      </header>
      <IssueTable issues={issues} />
      <Pager upload={upload} from={from} total={report.errors + report.warnings} actions={actions} />
    </>
  );
}

function Pager({ upload, from, total, actions }: Props & { from: number; total: number }): JSX.Element {
  if (total <= ISSUES_A_PAGE) return '';
  const target = uploadIssues(upload.id);
  const end = Math.min(from + ISSUES_A_PAGE, total);
  const turn = (way: 'previous' | 'next', to: number): JSX.Element => (
    <ActionButton
      action={actions.showIssues({ uploadId: upload.id, from: Math.max(to, 0) }, { target, swap: 'outerHTML' })}
      id={`${target.id}-${way}`}
      class="btn btn-sm btn-outline-secondary"
    >
      {words[way]()}
    </ActionButton>
  );
  return (
    <footer>
      <span safe>{words.range({ first: from + 1, last: end, total })}</span>
      {from > 0 && turn('previous', from - ISSUES_A_PAGE)}
      {end < total && turn('next', end)}
    </footer>
  );
}
