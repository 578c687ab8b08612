import type { Action, ReadAction } from '../../src/hx/index.js';
import type { StationFile } from '../../src/plankton/reading/lists/forms.js';
import type { ListReport } from '../../src/plankton/reading/lists/list-report.js';
import type { ListOptions } from '../../src/plankton/reading/lists/read-list.js';
import { choices } from '../loader/reading-form.js';
import { words as loaderWords } from '../loader/words.js';
import { Alert, Dialog, formFor } from '../ui/index.js';
import { ListIssues } from './list-issues.js';
import { sentences, words } from './sample-words.js';

interface Props {
  /** Of the file that was just sent. */
  report?: ListReport;
  options?: ListOptions;
  actions: { loadStations: Action<typeof StationFile>; downloadStations: ReadAction };
}

export function StationForm({ report, options = {}, actions }: Props): JSX.Element {
  if (report?.errors === 0) {
    return (
      <Dialog title={words.stationsLoaded()} size="lg">
        <Alert tone="success">
          <span safe>{words.loadedDetails({ count: report.loaded })}</span>
        </Alert>
        <ListIssues report={report} />
      </Dialog>
    );
  }
  const detect = { value: '', label: words.asShown() } as const;
  const { FormDialog, Field } = formFor(actions.loadStations.form(), { initial: options });
  return (
    <FormDialog title={words.loadStations()} size="lg" saveLabel={words.load()}>
      {report !== undefined && <ListIssues report={report} />}
      <p>{sentences.stationColumns({ link: (safeText) => <a href={actions.downloadStations.url()}>{safeText}</a> })}</p>
      <Field name="file" label={words.stationSheet()} help={words.sheetKinds()} />
      <div class="field-pair">
        <Field name="dateOrder" label={loaderWords.dateOrder()} options={[detect, ...choices('dmy', 'mdy')]} />
        <Field name="decimalMark" label={loaderWords.decimalMark()} options={[detect, ...choices('.', ',')]} />
      </div>
    </FormDialog>
  );
}
