import type { Report } from '../../src/plankton/imports/report.js';
import type { Layout } from '../../src/plankton/layouts/preview.js';
import type { UploadSummary } from '../../src/uploads/sheets/upload.js';
import { countOf } from '../format.js';

export const layoutWords: Record<Layout, string> = {
  'azmp-zooplankton': 'AZMP zooplankton',
  'azmp-bioness': 'AZMP BIONESS',
  'azmp-phytoplankton': 'AZMP phytoplankton',
  long: 'Long: a row per measurement',
  wide: 'Wide: a column per taxon',
  transposed: 'Transposed: a column per sample',
};

/** "2 errors and 1 warning", "no problems". */
export function problemWords({ errors, warnings }: Report): string {
  const counts = [errors && countOf(errors, 'error'), warnings && countOf(warnings, 'warning')];
  return counts.filter(Boolean).join(' and ') || 'no problems';
}

/** What a job is doing with the upload. */
export function workWords({ status, step, rowsDone, rowsTotal }: UploadSummary): string {
  if (status === 'pending') return 'Waiting to be read';
  if (status === 'cancelling') return 'Stopping the import';
  if (step === null) return status === 'importing' ? 'Waiting to be imported' : 'Reading the sheet';
  if (step === 'waiting') return 'Waiting for another import into this mission';
  if (step === 'comparing') return `Comparing ${countOf(rowsDone, 'row')} with the stored records`;
  const rows =
    rowsTotal === null ? countOf(rowsDone, 'row') : `${rowsDone.toLocaleString('en')} of ${countOf(rowsTotal, 'row')}`;
  return `${rows} ${step === 'storing' ? 'stored' : 'read'}`;
}
