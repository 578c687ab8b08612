import type { Action } from '../../src/hx/index.js';
import type { ListFile } from '../../src/plankton/reading/lists/forms.js';
import type { ListReport } from '../../src/plankton/reading/lists/list-report.js';
import { countOf } from '../format.js';
import { ListIssues } from '../missions/list-issues.js';
import { Alert, Dialog, formFor } from '../ui/index.js';

interface Props {
  /** Of the file that was just sent. */
  report?: ListReport;
  actions: { loadList: Action<typeof ListFile> };
}

export function ListForm({ report, actions }: Props): JSX.Element {
  if (report?.errors === 0) {
    return (
      <Dialog title="Taxon list loaded" size="lg">
        <Alert tone="success">
          <span safe>{`Loaded ${countOf(report.loaded, 'name')}.`}</span>
        </Alert>
        <ListIssues report={report} />
      </Dialog>
    );
  }
  const { FormDialog, Field } = formFor(actions.loadList.form());
  return (
    <FormDialog title="Load a taxon list" size="lg" saveLabel="Load">
      {report !== undefined && <ListIssues report={report} />}
      <p>
        It needs a column headed Name, and may have Code and AphiaID. It takes the place of any earlier list for the
        whole lab, and also serves the records that are already loaded.
      </p>
      <Field name="file" label="Taxon list" help="Excel, OpenDocument or CSV." />
    </FormDialog>
  );
}
