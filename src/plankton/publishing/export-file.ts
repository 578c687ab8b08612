import { PassThrough, type Readable } from 'node:stream';
import type { TableFormat } from './export-options.js';

export interface ExportFile {
  readonly fileName: string;
  readonly mediaType: string;
  /** How many records it is made from. */
  readonly records: number;
  /** Whether any of them is from the sample cruise, whose counts are made up. */
  readonly isSynthetic?: boolean;
  /** Emits an error, and never ends, if the export fails midway. Destroying it stops the work. */
  readonly stream: Readable;
}

export const mediaTypes: Record<TableFormat, string> = {
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

/** May fail before anyone reads it, without ending the process. Whoever pipes it later still gets the error. */
export const outputStream = (): PassThrough => new PassThrough().on('error', () => {});

/** Starts with the mission's name where there is just one, in a spelling that any file system takes. */
export function exportFileName([mission, ...others]: readonly string[], ending: string): string {
  const words = others.length === 0 ? mission?.slice(0, 60).match(/[\p{L}\p{M}\p{N}_]+/gu) : null;
  return [...(words ?? ['ringnet']), ending].join('-');
}
