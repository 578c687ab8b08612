import type { SheetLimits } from '../sheets/limits.js';

/** What a thread that reads sheets may use. A workbook that SheetJS reads takes up to fifty times its file's size. */
export const threadMemoryMb = ({ wholeFileBytes }: SheetLimits): number =>
  Math.max(1024, Math.ceil((wholeFileBytes / 1024 / 1024) * 64));
