import { Refusal } from '../refusal.js';

// From the file system, a quota, SQLite and PostgreSQL.
const CODES = new Set<unknown>(['ENOSPC', 'EDQUOT', 'SQLITE_FULL', '53100']);

/** A refusal in place of an error that a full disk caused. Any other comes back as it is. */
export function explainFullDisk(error: unknown): unknown {
  if (!(error instanceof Error && 'code' in error && CODES.has(error.code))) return error;
  return new Refusal("The server's disk is full. Free some space there, then try again.", 'too-large');
}
