import { createHash } from 'node:crypto';
import { headerKey } from '../../../sheets/values/header.js';
import type { Table } from '../table.js';
import { unitAbove } from './amounts.js';
import { fullHeader } from './line.js';
import { stackHeaders } from './stacked-headers.js';

/** The same for sheets with the same headers and units, in any order or spelling. Mappings are stored under it. */
export function signatureOf(table: Table): string {
  // A stray note beside the table makes a column with no header, which must not make the sheet a new one.
  const keys = stackHeaders(table).columns.flatMap((column) => headerKey(fullHeader(column)) || []);
  const text = JSON.stringify([keys.sort(), unitAbove(table.above)?.unit]);
  return createHash('sha256').update(text).digest('hex').slice(0, 32);
}
