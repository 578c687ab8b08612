import type { UploadSummary } from '../../src/uploads/sheets/upload.js';
import { countOf } from '../format.js';
import { logStanding } from '../logs/standing.js';
import { uploadRowStatus } from './regions.js';
import { tallyWords, workWords } from './words.js';

interface Standing {
  label: string;
  tone: 'secondary' | 'info' | 'warning' | 'success' | 'danger';
  detail: string;
}

export function UploadStatus({ upload }: { upload: UploadSummary }): JSX.Element {
  const { label, tone, detail } = standingOf(upload);
  return (
    <div id={uploadRowStatus(upload.id).id} class="upload-status">
      <span class={`badge bg-${tone}-subtle text-${tone}-emphasis`} safe>
        {label}
      </span>
      <span safe>{detail}</span>
    </div>
  );
}

function standingOf(upload: UploadSummary): Standing {
  const { status, report, failure } = upload;
  if (status === 'pending') return { label: 'Pending', tone: 'secondary', detail: workWords(upload) };
  if (upload.isWorking) return { label: 'Processing', tone: 'info', detail: workWords(upload) };
  if (status === 'cancelled') return { label: 'Cancelled', tone: 'secondary', detail: 'Nothing was imported' };
  if (upload.log) return logStanding(upload, upload.log.events);
  if (status === 'failed' || !report) return { label: 'Failed', tone: 'danger', detail: failure ?? '' };
  const { rows, errors, questions } = report;
  if (upload.isUndone) return { label: 'Undone', tone: 'secondary', detail: 'Imported, and later taken back' };
  if (status === 'imported') return { label: 'Completed', tone: 'success', detail: tallyWords(report) };
  if (questions.length > 0) return { label: 'Needs an answer', tone: 'warning', detail: 'Not imported yet' };
  if (errors > 0) return { label: 'Has errors', tone: 'warning', detail: `${countOf(errors, 'error')}, not imported` };
  return { label: 'Ready to import', tone: 'info', detail: `${countOf(rows, 'row')} checked` };
}
