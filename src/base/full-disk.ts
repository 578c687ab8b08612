import { codeOf } from './error-code.js';
import { Refusal } from './refusal.js';
import { words } from './words.js';

// From the file system, a quota, SQLite and PostgreSQL.
const FULL = new Set(['ENOSPC', 'EDQUOT', 'SQLITE_FULL', '53100']);
// A limit on a file's size. SQLite reports that, and a quota, as it does any failed write.
const PERHAPS_FULL = new Set(['EFBIG', 'SQLITE_IOERR_WRITE', 'SQLITE_IOERR_SHMSIZE']);

/** A refusal in place of an error that a full disk caused. Any other comes back as it is. */
export function explainFullDisk(error: unknown): unknown {
  const code = codeOf(error);
  if (!FULL.has(code) && !PERHAPS_FULL.has(code)) return error;
  return new Refusal(FULL.has(code) ? words.diskFull() : words.diskPerhapsFull(), 'no-room');
}
