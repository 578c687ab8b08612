import type { UploadSummary } from '../../src/uploads/sheets/upload.js';
import { uploadProgress } from './regions.js';
import { workWords } from './words.js';

export function Progress({ upload }: { upload: UploadSummary }): JSX.Element {
  const isImport = upload.status === 'importing' || upload.status === 'cancelling';
  return (
    <div id={uploadProgress(upload.id).id}>
      <strong>{isImport ? 'Importing…' : 'Checking…'}</strong> <span safe>{workWords(upload)}</span>
      <progress aria-label="Work done" value={shareDone(upload)} />
    </div>
  );
}

// An import reads every row and then stores it. A first check cannot know how many rows there are.
function shareDone({ step, rowsDone, rowsTotal }: UploadSummary): number | undefined {
  if (!rowsTotal) return undefined;
  return (rowsDone / rowsTotal + (step === 'storing' ? 1 : 0)) / 2;
}
