import type { Action } from '../../src/hx/index.js';
import type { ListFile } from '../../src/plankton/reading/lists/forms.js';
import type { ListReport } from '../../src/plankton/reading/lists/list-report.js';
import { ListIssues } from '../missions/list-issues.js';
import { Alert, Dialog, formFor } from '../ui/index.js';
import { words } from './words.js';

interface Props {
  /** Of the file that was just sent. */
  report?: ListReport;
  actions: { loadList: Action<typeof ListFile> };
}

export function ListForm({ report, actions }: Props): JSX.Element {
  if (report?.errors === 0) {
    return (
      <Dialog title={words.listLoaded()} size="lg">
        <Alert tone="success">
          <span safe>{words.loadedNames({ count: report.loaded })}</span>
        </Alert>
        <ListIssues report={report} />
      </Dialog>
    );
  }
  const { FormDialog, Field } = formFor(actions.loadList.form());
  return (
    <FormDialog title={words.loadList()} size="lg" saveLabel={words.load()}>
      {report !== undefined && <ListIssues report={report} />}
      <p>{words.listNeeds()}</p>
      <Field name="file" label={words.taxonList()} help={words.formats()} />
    </FormDialog>
  );
}
