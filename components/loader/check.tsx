import type { Action } from '../../src/hx/index.js';
import type { Report } from '../../src/plankton/importing/report.js';
import { type ImportUpload, type ReviseUpload, shownAs } from '../../src/uploads/sheets/forms.js';
import type { Upload } from '../../src/uploads/sheets/upload.js';
import { Icon } from '../ui/icon.js';
import { ActionButton, Alert, formFor } from '../ui/index.js';
import { changeWords } from './change-words.js';
import { Changes } from './changes.js';
import { NumbersRead, problemWords, WarningKinds } from './findings.js';
import { readingFields, uploadIssues, uploadPanel } from './regions.js';
import { Tally } from './tally.js';
import { sentences, words } from './words.js';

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
  const named = missions
    .slice(0, MISSIONS_NAMED)
    .map(({ name, id }) => (id === null ? words.newMission({ name }) : name))
    .join(', ');
  const names = missions.length > MISSIONS_NAMED ? words.andMore({ names: named }) : named;
  const link = (safeText: JSX.Element): JSX.Element => (
    <a href={errors + warnings > 0 ? uploadIssues(upload.id).selector : undefined}>{safeText}</a>
  );
  return (
    <>
      <p role="status">
        {sentences.checked({ rows, samples, count: missions.length, names, problems: problemWords(report), link })}
      </p>
      <NumbersRead report={report} />
      <SimilarMission {...props} />
      {errors > 0 && (
        <Alert tone="danger">
          <strong safe>{words.hasErrors({ errors })}</strong> {words.aboutErrors()}
        </Alert>
      )}
      <Tally report={report} />
      <Changes report={report} />
      <WarningKinds report={report} />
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
      <p safe>{words.similar({ name: mission.name, similar: mission.similar })}</p>
      <ActionButton action={use} class="btn btn-sm btn-outline-secondary">
        <span safe>{words.use({ name: mission.similar })}</span>
      </ActionButton>
    </Alert>
  );
}

function ImportForm({ upload, report, actions }: Props): JSX.Element {
  const { id: uploadId, revision } = upload;
  const { canSkipInvalid: skipInvalid, withdrawn, alike } = report;
  const form = actions.importUpload.form(
    { uploadId, revision, shown: shownAs(upload), skipInvalid },
    { target: uploadPanel(uploadId), include: readingFields(uploadId) },
  );
  const { Form, Field } = formFor(form);
  return (
    <Form class="import-form">
      {withdrawn > 0 && <Field name="keepExisting" label={words.keep({ count: withdrawn })} help={words.aboutKeep()} />}
      {alike.samples > 0 && !skipInvalid && (
        <Field name="replaceAlike" label={changeWords.replaceAlike(alike)} help={changeWords.aboutAlike()} />
      )}
      <button type="submit" class={['btn', skipInvalid ? 'btn-outline-danger' : 'btn-primary']}>
        <Icon name="database" /> {skipInvalid ? words.importValid() : words.import()}
      </button>
    </Form>
  );
}
