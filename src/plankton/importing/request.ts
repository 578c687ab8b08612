import type { SheetLimits } from '../../sheets/limits.js';
import type { ReadingOptions } from '../reading/options.js';
import type { LabTerms } from '../reading/vocabulary/lab-terms.js';

export interface SheetFile {
  readonly path: string;
  /** As the user knows it. */
  readonly name: string;
  readonly limits?: SheetLimits;
}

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
  /** What the user has seen and agreed to. If more would now be replaced, a `Refusal` is thrown. */
  readonly agreed?: { readonly updated: number; readonly withdrawn: number } | null | undefined;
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
