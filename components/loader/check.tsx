import type { Action } from '../../src/hx/index.js';
import type { Report } from '../../src/plankton/importing/report.js';
import type { ImportUpload, ReviseUpload } from '../../src/uploads/sheets/forms.js';
import type { Upload } from '../../src/uploads/sheets/upload.js';
import { countOf } from '../format.js';
import { Icon } from '../ui/icon.js';
import { ActionButton, Alert, formFor } from '../ui/index.js';
import { changeWords } from './change-words.js';
import { Changes } from './changes.js';
import { uploadIssues, uploadPanel } from './regions.js';
import { Tally } from './tally.js';
import { problemWords } from './words.js';

export interface CheckActions {
  importUpload: Action<typeof ImportUpload>;
  reviseUpload: Action<typeof ReviseUpload>;
}

interface Props {
  upload: Upload;
  report: Report;
  actions: CheckActions;
}

const MISSIONS_NAMED = 5;

/** What an import would do, and the button that does it. */
export function Check(props: Props): JSX.Element {
  const { upload, report } = props;
  const { rows, samples, missions, errors, warnings } = report;
  const names = missions.slice(0, MISSIONS_NAMED).map(({ name, id }) => `${name}${id === null ? ' (new)' : ''}`);
  const into = `${missions.length === 1 ? 'mission' : 'missions'} ${names.join(', ')}`;
  const more = missions.length > MISSIONS_NAMED ? ' and more' : '';
  return (
    <>
      <p role="status">
        <span
          safe
        >{`Checked ${countOf(rows, 'row')} in ${countOf(samples, 'sample')} for ${into}${more}, and found `}</span>
        <a href={errors + warnings > 0 ? uploadIssues(upload.id).selector : undefined} safe>
          {problemWords(report)}
        </a>
        .
      </p>
      <SimilarMission {...props} />
      {errors > 0 && (
        <Alert tone="danger">
          <strong safe>{`The sheet has ${countOf(errors, 'error')}, listed below.`}</strong> Correct the file and choose
          it again, or import only the valid rows, which withdraws nothing. These figures are for the valid rows.
        </Alert>
      )}
      <Tally report={report} />
      <Changes report={report} />
      <ImportForm {...props} />
    </>
  );
}

// Choosing a mission sends every row to it, so it is offered only where the sheet names one.
function SimilarMission({ upload: { id: uploadId }, report: { missions }, actions }: Props): JSX.Element {
  const [mission] = missions;
  if (!mission?.similar || missions.length > 1) return '';
  const use = actions.reviseUpload({ uploadId, mission: mission.similar }, { target: uploadPanel(uploadId) });
  return (
    <Alert tone="warning">
      <p safe>{`“${mission.name}” would be a new mission, but “${mission.similar}” exists. Are they the same?`}</p>
      <ActionButton action={use} class="btn btn-sm btn-outline-secondary">
        <span safe>{`Use “${mission.similar}”`}</span>
      </ActionButton>
    </Alert>
  );
}

function ImportForm({ upload: { id: uploadId, revision }, report, actions }: Props): JSX.Element {
  const { canSkipInvalid: skipInvalid, withdrawn, alike } = report;
  const form = actions.importUpload.form({ uploadId, revision, skipInvalid }, { target: uploadPanel(uploadId) });
  const { Form, Field } = formFor(form);
  return (
    <Form class="import-form">
      {withdrawn > 0 && (
        <Field
          name="keepExisting"
          label={`Keep the ${countOf(withdrawn, 'earlier record')} that this sheet no longer has`}
          help="Withdrawn records stay in the history. If a name was corrected, keeping the old record counts it twice."
        />
      )}
      {alike.samples > 0 && !skipInvalid && (
        <Field name="replaceAlike" label={changeWords.replaceAlike(alike)} help={changeWords.aboutAlike()} />
      )}
      <button type="submit" class={['btn', skipInvalid ? 'btn-outline-danger' : 'btn-primary']}>
        <Icon name="database" /> {skipInvalid ? 'Import the valid rows' : 'Import'}
      </button>
    </Form>
  );
}
