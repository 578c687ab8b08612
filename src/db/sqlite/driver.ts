// English: for the command line.
import Sqlite from 'better-sqlite3';
import { codeOf } from '../../base/error-code.js';
import { Refusal } from '../../base/refusal.js';

const NOT_BUILT = `SQLite's driver has not been built for this version of Node.js. npm may have skipped its install script. Run this where Ringnet is installed:
npm install-scripts approve better-sqlite3 && npm rebuild better-sqlite3 --ignore-scripts=false`;

/** The driver looks for its native half only now, and lists every path that it tried if there is none. */
export function openHandle(file: string, options?: Sqlite.Options): Sqlite.Database {
  try {
    return new Sqlite(file, options);
  } catch (error) {
    const isMissing = error instanceof Error && error.message.startsWith('Could not locate the bindings file');
    throw isMissing || codeOf(error) === 'ERR_DLOPEN_FAILED' ? new Refusal(NOT_BUILT) : error;
  }
}
