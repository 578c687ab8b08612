import type { ReadingOptions } from '../reading/options.js';
import type { SheetFile } from '../reading/sheet-file.js';
import type { LabTerms } from '../reading/vocabulary/lab-terms.js';
import type { Report } from './report.js';

export interface ImportRequest {
  readonly file: SheetFile;
  readonly userId: number;
  readonly options?: ReadingOptions;
  readonly terms?: LabTerms;
  /** Only checks, and reports what would change. */
  readonly dryRun?: boolean;
  /** Imports the rows that have no error, and withdraws nothing. */
  readonly skipInvalid?: boolean;
  readonly keepExisting?: boolean;
  /** Withdraws the stored samples that new ones look like. */
  readonly replaceAlike?: boolean;
  /** What the user has seen and agreed to. If other records would now be replaced, a `Refusal` is thrown. */
  readonly agreed?: Pick<Report, 'updated' | 'withdrawn' | 'stakes'> | null | undefined;
  /** Once an import with this key is published, a repeat only gives its report. */
  readonly key?: string;
  /** Called after each batch, outside any transaction. Throwing stops the import, which then changes nothing. */
  readonly onProgress?: (progress: Progress) => void | Promise<void>;
}

export interface Progress {
  /** `waiting` is for another import into the same mission. */
  readonly step: 'reading' | 'waiting' | 'comparing' | 'storing';
  /** The data rows read so far. */
  readonly rows: number;
  /** How much of `storing` is done, from 0 to 1. */
  readonly stored: number;
}
