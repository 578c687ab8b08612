import type { Report } from '../../src/plankton/importing/report.js';
import type { Layout } from '../../src/plankton/reading/preview.js';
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

export const DATE_ORDERS = [
  { value: 'dmy', label: 'Day first: 03/04 is 3 April' },
  { value: 'mdy', label: 'Month first: 03/04 is March 4' },
] as const;

export const BLANKS = [
  { value: 'not-counted', label: 'Not counted: out of means' },
  { value: 'zero', label: 'Zero: none was found' },
] as const;

export const DECIMAL_MARKS = [
  { value: '.', label: 'Point: 1.5 and 1,500' },
  { value: ',', label: 'Comma: 1,5 and 1.500' },
] as const;

/** "2 errors and 1 warning", "no problems". */
export function problemWords({ errors, warnings }: Report): string {
  const counts = [errors && countOf(errors, 'error'), warnings && countOf(warnings, 'warning')];
  return counts.filter(Boolean).join(' and ') || 'no problems';
}

const FIGURES = ['added', 'updated', 'unchanged', 'withdrawn'] as const;

/** "12 added, 1,386 unchanged". */
export function tallyWords(tally: Pick<Report, (typeof FIGURES)[number]>): string {
  const figures = FIGURES.filter((figure) => tally[figure] > 0);
  return figures.map((figure) => countOf(tally[figure], figure, figure)).join(', ') || 'no records';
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
