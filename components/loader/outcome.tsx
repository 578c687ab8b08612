import { say } from '../../src/base/message.js';
import type { Action, ReadAction } from '../../src/hx/index.js';
import { type OneUpload, stageOf, type WatchUpload } from '../../src/uploads/sheets/forms.js';
import type { Upload } from '../../src/uploads/sheets/upload.js';
import { ActionButton, Alert, Watch } from '../ui/index.js';
import { changeWords as words } from './change-words.js';
import { Check, type CheckActions } from './check.js';
import { Imported, Undone } from './imported.js';
import { Progress } from './progress.js';
import { type QuestionActions, Questions } from './questions.js';
import { hasNamedSheets } from './reading-form.js';
import { uploadOutcome, uploadPanel, uploadUrl } from './regions.js';

export interface OutcomeActions extends CheckActions, QuestionActions {
  watchUpload: ReadAction<typeof WatchUpload>;
  list: Record<'cancelUpload' | 'retryUpload', Action<typeof OneUpload>>;
}

interface Props {
  upload: Upload;
  actions: OutcomeActions;
}

/** The loading alert while a job works on the upload, and then what came of it. */
export function Outcome(props: Props): JSX.Element {
  return (
    <div id={uploadOutcome(props.upload.id).id} class="upload-outcome">
      {props.upload.isWorking ? <Working {...props} /> : <Ended {...props} />}
    </div>
  );
}

function Working({ upload, actions }: Props): JSX.Element {
  const cancel = actions.list.cancelUpload({ uploadId: upload.id }, { target: uploadPanel(upload.id) });
  return (
    <div class="alert alert-info transfer">
      <Progress upload={upload} />
      <noscript>
        <a href={uploadUrl(upload.id)}>{words.refresh()}</a>
      </noscript>
      {upload.status !== 'cancelling' && (
        <ActionButton action={cancel} class="btn btn-sm btn-outline-secondary">
          {words.cancel()}
        </ActionButton>
      )}
      <Watch action={actions.watchUpload({ uploadId: upload.id, shown: stageOf(upload) })} />
    </div>
  );
}

function Ended({ upload, actions }: Props): JSX.Element {
  const { id: uploadId, status, report, failure } = upload;
  if (report && upload.isUndone) return <Undone report={report} />;
  if (report && status === 'imported') return <Imported report={report} namesSheet={hasNamedSheets(upload.preview)} />;
  if (report && status === 'checked') {
    const Next = report.questions.length > 0 ? Questions : Check;
    return <Next upload={upload} report={report} actions={actions} />;
  }
  const retry = actions.list.retryUpload({ uploadId }, { target: uploadPanel(uploadId) });
  return (
    <Alert tone={status === 'failed' ? 'danger' : 'info'}>
      <p>
        <strong>{words.nothingImported()}</strong> <span safe>{say(failure ?? words.cancelled())}</span>
      </p>
      <ActionButton action={retry} class="btn btn-sm btn-outline-secondary">
        {words.retry()}
      </ActionButton>
    </Alert>
  );
}
