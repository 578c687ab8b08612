import type { Message } from '../base/message.js';
import { Refusal } from '../base/refusal.js';
import { pastLimit } from './words.js';

export interface SheetLimits {
  readonly fileBytes: number;
  /** For all but xlsx and CSV files, since the rest are held in memory whole. */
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

const tooLarge = (reason: Message): Refusal => new Refusal(reason, 'too-large');

export function checkFileSize(bytes: number, { fileBytes }: SheetLimits): void {
  if (bytes > fileBytes) throw tooLarge(pastLimit.file({ mb: fileBytes / MB }));
}

export function checkWholeFileSize(bytes: number, format: string, { wholeFileBytes }: SheetLimits): void {
  if (bytes > wholeFileBytes) throw tooLarge(pastLimit.wholeFile({ mb: wholeFileBytes / MB, format }));
}

export function checkUnpackedSize(bytes: number, { unpackedBytes }: SheetLimits): void {
  if (bytes > unpackedBytes) throw tooLarge(pastLimit.unpacked({ mb: unpackedBytes / MB }));
}

export function checkHeldSize(bytes: number, { wholeFileBytes }: SheetLimits, ratio = HELD_RATIO): void {
  if (bytes > wholeFileBytes * ratio) throw tooLarge(pastLimit.held({ mb: (wholeFileBytes * ratio) / MB }));
}

export function checkRowNumber(row: number, { rows }: SheetLimits): void {
  if (row > rows) throw tooLarge(pastLimit.rows({ rows }));
}

export function checkColumnCount(count: number, row: number, { columns }: SheetLimits): void {
  if (count > columns) throw tooLarge(pastLimit.columns({ row, columns }));
}

export function cellTooLong({ cellLength }: SheetLimits, cell = pastLimit.someCell()): Refusal {
  return tooLarge(pastLimit.cellLength({ cell, cellLength }));
}
