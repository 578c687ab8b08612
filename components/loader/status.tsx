import type { UploadSummary } from '../../src/uploads/sheets/upload.js';
import { logStanding } from '../logs/standing.js';
import { workWords } from './progress.js';
import { uploadRowStatus } from './regions.js';
import { listWords as words } from './words.js';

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
  if (status === 'pending') return { label: words.pending(), tone: 'secondary', detail: workWords(upload) };
  if (upload.isWorking) return { label: words.processing(), tone: 'info', detail: workWords(upload) };
  if (status === 'cancelled') return { label: words.cancelled(), tone: 'secondary', detail: words.nothingImported() };
  if (upload.log) return logStanding(upload, upload.log.events);
  if (status === 'failed' || !report) return { label: words.failed(), tone: 'danger', detail: failure ?? '' };
  const { rows, errors, questions } = report;
  if (upload.isUndone) return { label: words.undone(), tone: 'secondary', detail: words.takenBack() };
  if (status === 'imported') return { label: words.completed(), tone: 'success', detail: tallyWords(report) };
  if (questions.length > 0) return { label: words.asks(), tone: 'warning', detail: words.notYet() };
  if (errors > 0) return { label: words.hasErrors(), tone: 'warning', detail: words.errors({ errors }) };
  return { label: words.ready(), tone: 'info', detail: words.rowsChecked({ rows }) };
}

const FIGURES = ['added', 'updated', 'unchanged', 'withdrawn'] as const;

/** "12 added, 1,386 unchanged". */
export function tallyWords(tally: Record<(typeof FIGURES)[number], number>): string {
  const figures = FIGURES.filter((figure) => tally[figure] > 0);
  return figures.map((figure) => words[figure]({ count: tally[figure] })).join(', ') || words.noRecords();
}
