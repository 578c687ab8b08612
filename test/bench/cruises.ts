import { existsSync } from 'node:fs';
import path from 'node:path';
import type { DatabaseLocation } from '../../src/db/open.js';
import { writeSyntheticCruise } from '../../src/plankton/reading/synthetic-cruise.js';
import { scratchFolder } from '../support/scratch.js';
import { flagsFor, measureProcess, RINGNET } from './processes.js';
import { RECORDS } from './size.js';

const folder = scratchFolder();

/** A synthetic workbook of 19 columns. */
export async function cruiseOf(rows: number) {
  const file = path.join(folder, `${rows}.xlsx`);
  if (!existsSync(file)) await writeSyntheticCruise(file, { rows });
  return file;
}

export const importInto = (location: DatabaseLocation, file: string) =>
  measureProcess([RINGNET, 'import', file, ...flagsFor(location)]);

let million: Promise<{ data: string; seconds: number; megabytes: number }> | undefined;

/** An install that holds `RECORDS` records, and what importing them cost. */
export function millionRecords() {
  const data = path.join(folder, 'million');
  million ??= cruiseOf(RECORDS).then(async (file) => ({ data, ...(await importInto({ data }, file)) }));
  return million;
}
