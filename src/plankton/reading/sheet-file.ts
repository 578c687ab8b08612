import type { SheetLimits } from '../../sheets/limits.js';

export interface SheetFile {
  readonly path: string;
  /** As the user knows it. */
  readonly name: string;
  readonly limits?: SheetLimits;
}
