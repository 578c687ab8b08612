export interface SheetLimits {
  readonly fileBytes: number;
  /** For xls, xlsb, ods and unusual xlsx files, which are held in memory whole. */
  readonly wholeFileBytes: number;
  readonly unpackedBytes: number;
  readonly rows: number;
  readonly columns: number;
  readonly cellLength: number;
}

const MB = 1024 * 1024;

export const defaultLimits: SheetLimits = {
  fileBytes: 100 * MB,
  wholeFileBytes: 20 * MB,
  unpackedBytes: 2000 * MB,
  rows: 1_048_576,
  columns: 4096,
  cellLength: 32_767,
};
