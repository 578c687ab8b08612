import type { UploadSummary } from '../../src/uploads/sheets/upload.js';
import { words } from './words.js';

/** How the list of uploads shows a log that has been read. */
export function logStanding({ status, isUndone }: UploadSummary, count: number) {
  const detail = words.ofEvents({ count });
  if (isUndone) return { label: words.wasUndone(), tone: 'secondary', detail } as const;
  if (status === 'imported') return { label: words.completed(), tone: 'success', detail } as const;
  return { label: words.readyToImport(), tone: 'info', detail } as const;
}
