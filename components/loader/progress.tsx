import type { UploadSummary } from '../../src/uploads/sheets/upload.js';
import { uploadProgress } from './regions.js';
import { listWords as words } from './words.js';

export function Progress({ upload }: { upload: UploadSummary }): JSX.Element {
  const isImport = upload.status === 'importing' || upload.status === 'cancelling';
  return (
    <div id={uploadProgress(upload.id).id}>
      <strong>{isImport ? words.importing() : words.checking()}</strong> <span safe>{workWords(upload)}</span>
      <progress aria-label={words.workDone()} value={shareDone(upload)} />
    </div>
  );
}

// An import reads every row and then stores it. A first check cannot know how many rows there are.
function shareDone({ step, rowsDone, rowsTotal }: UploadSummary): number | undefined {
  if (!rowsTotal) return undefined;
  return (rowsDone / rowsTotal + (step === 'storing' ? 1 : 0)) / 2;
}

/** What a job is doing with the upload. */
export function workWords({ status, step, rowsDone: done, rowsTotal: total }: UploadSummary): string {
  if (status === 'pending') return words.toBeRead();
  if (status === 'cancelling') return words.stopping();
  if (step === null) return status === 'importing' ? words.toBeImported() : words.reading();
  if (step === 'waiting') return words.waiting();
  if (step === 'comparing') return words.comparing({ rows: done });
  return total === null ? words.rowsRead({ done }) : words.rowsOf({ done, total, step });
}
