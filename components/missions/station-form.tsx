import type { Action, ReadAction } from '../../src/hx/index.js';
import type { StationFile } from '../../src/plankton/reading/lists/forms.js';
import type { ListReport } from '../../src/plankton/reading/lists/list-report.js';
import type { ListOptions } from '../../src/plankton/reading/lists/read-list.js';
import { countOf } from '../format.js';
import { choices } from '../loader/reading-form.js';
import { Alert, Dialog, formFor } from '../ui/index.js';
import { ListIssues } from './list-issues.js';

interface Props {
  /** Of the file that was just sent. */
  report?: ListReport;
  options?: ListOptions;
  actions: { loadStations: Action<typeof StationFile>; downloadStations: ReadAction };
}

const DETECT = { value: '', label: 'As the sheet shows' } as const;

export function StationForm({ report, options = {}, actions }: Props): JSX.Element {
  if (report?.errors === 0) {
    return (
      <Dialog title="Station sheet loaded" size="lg">
        <Alert tone="success">
          <span safe>{`Loaded the details of ${countOf(report.loaded, 'sample')}.`}</span>
        </Alert>
        <ListIssues report={report} />
      </Dialog>
    );
  }
  const { FormDialog, Field } = formFor(actions.loadStations.form(), { initial: options });
  return (
    <FormDialog title="Load a station sheet" size="lg" saveLabel="Load">
      {report !== undefined && <ListIssues report={report} />}
      <p>
        It needs a column headed Sample, Station or Event, and any of Date, Latitude with Longitude, and Volume
        filtered. An empty cell changes nothing. If you have none,{' '}
        <a href={actions.downloadStations.url()}>download a sheet of this mission’s samples</a> to fill in.
      </p>
      <Field name="file" label="Station sheet" help="Excel, OpenDocument or CSV." />
      <div class="field-pair">
        <Field name="dateOrder" options={[DETECT, ...choices('dmy', 'mdy')]} />
        <Field name="decimalMark" options={[DETECT, ...choices('.', ',')]} />
      </div>
    </FormDialog>
  );
}
