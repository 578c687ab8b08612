import { Refusal } from '../base/refusal.js';

export const notASheet = (kind: string): Refusal =>
  new Refusal(
    `This file is ${kind}, not a spreadsheet that Ringnet reads. Choose or save an xlsx, xlsm, xls, xlsb, ods, CSV or TSV file.`,
  );

export const passwordProtected = (): Refusal =>
  new Refusal('This file is password-protected. Open it, save a copy with no password, and load that copy.');

export const damaged = (detail: string): Refusal =>
  new Refusal(`This file is damaged or incomplete: ${detail}. Copy it again, or open it and save a new copy.`);

/** Blames the file for a library's failure to read it, unless the failure was the machine's or is already explained. */
export function asDamage(error: unknown, detail: string): unknown {
  return error instanceof Refusal || (error instanceof Error && 'syscall' in error) ? error : damaged(detail);
}
