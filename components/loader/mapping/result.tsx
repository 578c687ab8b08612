import type { Action } from '../../../src/hx/index.js';
import type { OneUpload } from '../../../src/uploads/sheets/forms.js';
import type { Upload } from '../../../src/uploads/sheets/upload.js';
import { Alert, Spinner } from '../../ui/index.js';
import { IssueTable } from '../issue-table.js';
import { RecordsTable } from '../records-table.js';
import { mappingUrl, mappingWatch } from '../regions.js';
import { words } from './words.js';

export interface ResultActions {
  showResult: Action<typeof OneUpload>;
}

const ISSUES_SHOWN = 10;

export const isBeingRead = ({ isWorking, isPreviewCurrent }: Upload): boolean => isWorking && !isPreviewCurrent;

/** What the mapping makes of the first rows. */
export function MappingResult({ upload }: { upload: Upload }): JSX.Element {
  const { preview, isPreviewCurrent, isWorking, failure } = upload;
  if (!preview || !(isPreviewCurrent || isWorking)) {
    return (
      <Alert tone="danger">
        <span safe>{failure ?? words.cancelled()}</span>
      </Alert>
    );
  }
  const asked = preview.questions.map(({ message }) => message);
  // A proposal's doubts already stand beside their columns.
  const ofSheet = preview.issues.filter(({ severity }) => severity === 'error' || preview.mappingSource !== 'proposed');
  const issues = [...ofSheet, ...preview.rowIssues]
    .filter(({ message }) => !asked.includes(message))
    .sort((a, b) => a.severity.localeCompare(b.severity));
  return (
    <>
      {preview.records.length > 0 ? <RecordsTable records={preview.records} /> : <p>{words.noRecords()}</p>}
      {issues.length > 0 && <IssueTable issues={issues.slice(0, ISSUES_SHOWN)} />}
      {issues.length > ISSUES_SHOWN && <p>{words.moreIssues()}</p>}
    </>
  );
}

/** Stands over the last result, and asks for the next, while the sheet is read again. */
export function MappingWatch({ upload, actions }: { upload: Upload; actions: ResultActions }): JSX.Element {
  if (!isBeingRead(upload)) return <div id={mappingWatch.id} />;
  const poll = actions.showResult({ uploadId: upload.id }, { trigger: 'load delay:300ms', background: true });
  return (
    <div id={mappingWatch.id} class="mapping-wait" {...poll}>
      <Spinner label={words.rereading()} />
      <noscript>
        <a href={mappingUrl(upload.id)}>{words.refresh()}</a>
      </noscript>
    </div>
  );
}
