import type { Generated } from 'kysely';

interface SentFile {
  user_id: number;
  /** Its random name in the upload folder. */
  file: string;
  /** What its sender called it. */
  name: string;
  bytes: number;
  created_at: number;
}

export interface UploadTables {
  /** A file that arrives in chunks. The row outlives the last chunk, for a sender who missed the reply. */
  transfers: SentFile & {
    /** Null for a sheet. */
    mission_id: number | null;
    /** The upload or attachment that it became. */
    result_id: number | null;
  };
  uploads: SentFile & {
    id: Generated<number>;
    status: 'pending' | 'processing' | 'checked' | 'importing' | 'imported' | 'cancelling' | 'failed' | 'cancelled';
    /** Goes up with each reading or import that the user asks for. A job for an earlier one stops. */
    revision: number;
    step: 'reading' | 'waiting' | 'comparing' | 'storing' | null;
    rows_done: number;
    rows_total: number | null;
    failure: string | null;
    failure_translations: string | null;
    preview_current: 0 | 1;
    /** JSON, as are the next two. */
    options: string;
    report: string | null;
    /** Of a ship's log, which has no preview or report: its JSON, its number of events, and what it was imported as. */
    log: string | null;
    log_events: number | null;
    log_id: number | null;
    preview: string | null;
  };
  attachments: SentFile & {
    id: Generated<number>;
    mission_id: number;
    kind: 'jpeg' | 'png' | 'gif' | 'pdf' | 'doc' | 'docx';
    thumbnail_status: 'none' | 'pending' | 'ready' | 'failed';
    thumbnail: string | null;
  };
}
