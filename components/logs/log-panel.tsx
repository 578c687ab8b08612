import { type Action, fromPage, type ReadAction, region } from '../../src/hx/index.js';
import type { LogPlan } from '../../src/plankton/importing/log-imports.js';
import type { EventLog } from '../../src/plankton/model/events/event.js';
import type { LogImport, LogPreview } from '../../src/plankton/model/events/forms.js';
import type { Mission } from '../../src/plankton/model/mission.js';
import type { ReviseUpload } from '../../src/uploads/sheets/forms.js';
import type { Upload } from '../../src/uploads/sheets/upload.js';
import { IssueTable } from '../loader/issue-table.js';
import { choices } from '../loader/reading-form.js';
import { uploadPanel } from '../loader/regions.js';
import { words as loaderWords } from '../loader/words.js';
import { missionUrl } from '../missions/addresses.js';
import { Icon } from '../ui/icon.js';
import { Alert, formFor } from '../ui/index.js';
import { MatchedEvents } from './matching.js';
import { words } from './words.js';

const ISSUES_SHOWN = 200;

interface Props {
  upload: Upload;
  log: EventLog;
  plan: LogPlan | null;
  missions: readonly Mission[];
  takesFocus: boolean;
  actions: { preview: ReadAction<typeof LogPreview>; load: Action<typeof LogImport> };
  revise: Action<typeof ReviseUpload>;
}

export function LogPanel(props: Props): JSX.Element {
  const { upload, log, takesFocus } = props;
  const { id } = uploadPanel(upload.id);
  const issues = log.issues.toSorted((a, b) => a.severity.localeCompare(b.severity));
  return (
    <section id={id} class="panel upload-panel" aria-labelledby={`${id}-name`}>
      <header>
        <h2 id={`${id}-name`} tabindex={-1} {...{ autofocus: takesFocus }}>
          <Icon name="scroll-text" /> <span safe>{upload.name}</span>
        </h2>
        <span class="badge bg-info-subtle text-info-emphasis">{words.eventLog()}</span>
      </header>
      {upload.status === 'imported' ? <Imported {...props} /> : <ImportForm {...props} />}
      {issues.length > 0 && (
        <section class="issues list-issues mt-3" aria-label={words.problems()} tabindex={0}>
          <IssueTable issues={issues.slice(0, ISSUES_SHOWN)} />
          {issues.length > ISSUES_SHOWN && <p safe>{words.andMore({ count: issues.length - ISSUES_SHOWN })}</p>}
        </section>
      )}
    </section>
  );
}

function ImportForm({ upload, log, plan, missions, actions, revise }: Props): JSX.Element {
  const [uploadId, target] = [upload.id, uploadPanel(upload.id)];
  const [outcome, list] = [region(`${target.id}-log`), `${target.id}-missions`];
  const { Form, Field } = formFor(actions.load.form({ uploadId }, { target }), {
    initial: { mission: plan?.mission.name },
  });
  const preview = actions.preview(
    { uploadId, mission: fromPage },
    { trigger: 'input delay:300ms', target: outcome, background: true },
  );
  const errors = log.issues.filter(({ severity }) => severity === 'error').length;
  return (
    <>
      {errors > 0 && log.layout === 'event-csv' && <Conventions upload={upload} revise={revise} />}
      <Form class="reading-form">
        <Field
          name="mission"
          label={words.mission()}
          attributes={{ ...preview, list, autocomplete: 'off', required: true, placeholder: words.chooseMission() }}
        />
        <datalist id={list}>
          {missions.map(({ name }) => (
            <option value={name} />
          ))}
        </datalist>
        <button type="submit" class="btn btn-primary">
          {words.importLog()}
        </button>
        {errors > 0 && (
          <Alert tone="warning">
            <p safe>{words.hasErrors({ count: errors })}</p>
            <Field name="skipInvalid" label={words.skipInvalid()} attributes={{ required: true }} />
          </Alert>
        )}
      </Form>
      <div id={outcome.id} aria-live="polite">
        <LogOutcome plan={plan} />
      </div>
    </>
  );
}

/** A table's errors may be dates or numbers that read two ways. */
function Conventions({ upload, revise }: Pick<Props, 'upload' | 'revise'>): JSX.Element {
  const form = revise.form({ uploadId: upload.id }, { target: uploadPanel(upload.id) });
  const { dateOrder, decimalMark } = upload.options;
  const { Form, Field } = formFor(form, { initial: { dateOrder, decimalMark } });
  const detect = { value: '', label: words.asShown() } as const;
  return (
    <Form class="reading-form">
      <Field name="dateOrder" label={loaderWords.dateOrder()} options={[detect, ...choices('dmy', 'mdy')]} />
      <Field name="decimalMark" label={loaderWords.decimalMark()} options={[detect, ...choices('.', ',')]} />
      <button type="submit" class="btn btn-outline-secondary">
        {words.readAgain()}
      </button>
    </Form>
  );
}

/** What importing the log would do. */
export function LogOutcome({ plan }: { plan: LogPlan | null }): JSX.Element {
  if (!plan) return <p>{words.needsMission()}</p>;
  const { mission, similar, added, updated, unchanged } = plan;
  return (
    <>
      {similar !== null && (
        <Alert tone="warning">
          <span safe>{words.similar({ name: similar })}</span>
        </Alert>
      )}
      <p safe>{words.wouldChange({ name: mission.name, isNew: mission.id === null, added, updated, unchanged })}</p>
      <MatchedEvents matching={plan} />
    </>
  );
}

function Imported({ upload, plan }: Props): JSX.Element {
  if (upload.isUndone) return <Alert tone="info">{words.undone()}</Alert>;
  const id = plan?.mission.id ?? null;
  return (
    <>
      <Alert tone="success">
        <strong>{words.imported()}</strong> {words.laterCounts()}
      </Alert>
      {plan !== null && id !== null && (
        <>
          <a class="btn btn-primary text-break my-3" href={missionUrl(id)}>
            <Icon name="ship" /> <span safe>{words.missionNamed({ name: plan.mission.name })}</span>
          </a>
          <MatchedEvents matching={plan} />
        </>
      )}
    </>
  );
}
