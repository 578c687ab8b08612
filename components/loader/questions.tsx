import type { Action } from '../../src/hx/index.js';
import type { Report } from '../../src/plankton/importing/report.js';
import type { OneRevision } from '../../src/uploads/sheets/forms.js';
import type { Upload } from '../../src/uploads/sheets/upload.js';
import { ActionButton, Alert } from '../ui/index.js';
import { mappingUrl, uploadPanel } from './regions.js';

export interface QuestionActions {
  acceptMapping: Action<typeof OneRevision>;
}

interface Props {
  upload: Upload;
  report: Report;
  actions: QuestionActions;
}

/** What the user must say before the rest of the sheet is checked. */
export function Questions({ upload: { id: uploadId, revision }, report, actions }: Props): JSX.Element {
  const accept = actions.acceptMapping({ uploadId, revision }, { target: uploadPanel(uploadId) });
  return (
    <>
      {report.questions.map(({ option, message }) => (
        <Alert tone="warning">
          <p safe>{message}</p>
          {option === 'mapping' && (
            <div class="d-flex flex-wrap gap-2">
              <ActionButton action={accept} class="btn btn-primary">
                Accept the mapping
              </ActionButton>
              <a class="btn btn-outline-secondary" href={mappingUrl(uploadId)}>
                Correct it
              </a>
            </div>
          )}
        </Alert>
      ))}
    </>
  );
}
