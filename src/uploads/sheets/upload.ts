import type { Selectable } from 'kysely';
import { say, storedMessage } from '../../base/message.js';
import type { UploadTables } from '../../db/tables/uploads.js';
import { Report } from '../../plankton/importing/report.js';
import { ReadingOptions } from '../../plankton/reading/options.js';
import { Preview } from '../../plankton/reading/preview.js';

export type UploadRow = Selectable<UploadTables['uploads']>;

export type UploadStatus = UploadRow['status'];

/** The statuses in which a job is waiting or running. */
export const WORKING: readonly UploadStatus[] = ['pending', 'processing', 'importing', 'cancelling'];

/** The statuses in which it can still be read another way. */
export const REVISABLE: readonly UploadStatus[] = ['pending', 'processing', 'checked', 'failed', 'cancelled'];

export const isRevisable = ({ status }: { status: UploadStatus }): boolean => REVISABLE.includes(status);

/** A sheet file, as a list shows it. */
export interface UploadSummary {
  readonly id: number;
  readonly name: string;
  readonly bytes: number;
  readonly createdAt: number;
  readonly status: UploadStatus;
  /** Once false, nothing changes until the user acts. */
  readonly isWorking: boolean;
  /** Give it to `startImport`, to import what was shown and nothing else. */
  readonly revision: number;
  /** What a running check or import is doing. `waiting` is for another import into the same mission. */
  readonly step: UploadRow['step'];
  /** The rows read, or while `storing`, those stored. */
  readonly rowsDone: number;
  /** Known once it has been checked. */
  readonly rowsTotal: number | null;
  /** In the reader's language. */
  readonly failure: string | null;
  /** What an import would do, once checked, and what it did, once imported. A `refused` check waits for a choice. */
  readonly report: Report | null;
  /** Of a ship's log, once it has been read. A log has no preview or report. */
  readonly log: { readonly events: number; readonly importedAs: number | null } | null;
  /** Set where its import has since been undone in a mission, or that mission deleted. */
  readonly isUndone?: boolean;
}

export interface Upload extends UploadSummary {
  readonly options: ReadingOptions;
  /** The latest one that could be made, so a sheet picker can stay on show while the next is made or if it fails. */
  readonly preview: Preview | null;
  /** False if it may have been made with other options. */
  readonly isPreviewCurrent: boolean;
}

export const summaryColumns = [
  'id',
  'name',
  'bytes',
  'created_at',
  'status',
  'revision',
  'step',
  'rows_done',
  'rows_total',
  'failure',
  'failure_translations',
  'report',
  'log_events',
  'log_id',
] as const;

export function summaryFrom(row: Pick<UploadRow, (typeof summaryColumns)[number]>): UploadSummary {
  return {
    id: row.id,
    name: row.name,
    bytes: row.bytes,
    createdAt: row.created_at,
    status: row.status,
    isWorking: WORKING.includes(row.status),
    revision: row.revision,
    step: WORKING.includes(row.status) ? row.step : null,
    rowsDone: row.rows_done,
    rowsTotal: row.rows_total,
    failure: row.failure === null ? null : say(storedMessage(row.failure, row.failure_translations)),
    log:
      row.log_events !== null && (row.status === 'checked' || row.status === 'imported')
        ? { events: row.log_events, importedAs: row.log_id }
        : null,
    report: row.report === null ? null : Report.parse(JSON.parse(row.report)),
  };
}

export function uploadFrom(row: UploadRow): Upload {
  return {
    ...summaryFrom(row),
    options: ReadingOptions.parse(JSON.parse(row.options)),
    preview: row.preview === null ? null : Preview.parse(JSON.parse(row.preview)),
    isPreviewCurrent: row.preview_current === 1,
  };
}
