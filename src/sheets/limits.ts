import { Refusal } from '../base/refusal.js';
import { formatCount } from '../base/wording.js';

export interface SheetLimits {
  readonly fileBytes: number;
  /** For xls, xlsb and ods files, which are held in memory whole. */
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

/** What must stay in memory may unpack to this many times `wholeFileBytes`. */
const HELD_RATIO = 5;

export function checkFileSize(bytes: number, { fileBytes }: SheetLimits): void {
  if (bytes > fileBytes) throw pastLimit(`This file is larger than the limit of ${megabytes(fileBytes)}`, 'file-mb');
}

export function checkWholeFileSize(bytes: number, format: string, { wholeFileBytes }: SheetLimits): void {
  if (bytes <= wholeFileBytes) return;
  const cause = `This file is larger than the limit of ${megabytes(wholeFileBytes)} for ${format} files`;
  throw pastLimit(cause, 'whole-file-mb', 'Save it as xlsx or CSV');
}

export function checkUnpackedSize(bytes: number, { unpackedBytes }: SheetLimits): void {
  if (bytes <= unpackedBytes) return;
  throw pastLimit(`This workbook unpacks to more than the limit of ${megabytes(unpackedBytes)}`, 'unpacked-mb');
}

export function checkHeldSize(bytes: number, { wholeFileBytes }: SheetLimits, ratio = HELD_RATIO): void {
  const most = wholeFileBytes * ratio;
  if (bytes <= most) return;
  const cause = `This workbook unpacks to more than the limit of ${megabytes(most)} that may be held in memory`;
  throw pastLimit(cause, 'whole-file-mb', 'Save the sheet as CSV');
}

export function checkRowNumber(row: number, { rows }: SheetLimits): void {
  if (row > rows) throw pastLimit(`The sheet has more than the limit of ${formatCount(rows)} rows`, 'rows');
}

export function checkColumnCount(count: number, row: number, { columns }: SheetLimits): void {
  if (count <= columns) return;
  throw pastLimit(`Row ${row} has more than the limit of ${formatCount(columns)} columns`, 'columns', 'Remove some');
}

export function cellTooLong({ cellLength }: SheetLimits, cell = 'A cell'): Refusal {
  return pastLimit(
    `${cell} is longer than the limit of ${formatCount(cellLength)} characters`,
    'cell-length',
    'Shorten it',
  );
}

function pastLimit(cause: string, setting: string, fix = 'Split it up'): Refusal {
  return new Refusal(`${cause}. ${fix}, or raise --max-${setting}.`, 'too-large');
}

const megabytes = (bytes: number): string => `${formatCount(bytes / MB)} MB`;
