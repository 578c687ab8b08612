import type { SheetLimits } from '../sheets/limits.js';

export const OUT_OF_MEMORY = 'Reading the file took more memory than a job may use. Save the sheet as CSV, or split it';

/** What a thread that reads sheets may use. A workbook that SheetJS reads takes up to fifty times its file's size. */
export const threadMemoryMb = ({ wholeFileBytes }: SheetLimits): number =>
  Math.max(1024, Math.ceil((wholeFileBytes / 1024 / 1024) * 64));
