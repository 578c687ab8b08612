import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { parseArgs } from 'node:util';
import { z } from 'zod';
import type { Database } from '../db/database.js';
import { openDatabase } from '../db/open.js';
import type { ExportFile } from '../plankton/exports/export-file.js';
import { exportRecords } from '../plankton/exports/export-records.js';
import { missionNamed } from '../plankton/exports/mission-named.js';
import { saveFile } from '../plankton/exports/save-file.js';
import type { Filter } from '../plankton/queries/filter.js';
import { decodeFilter } from '../plankton/queries/record-query.js';
import { Refusal } from '../refusal.js';
import { type Command, defineCommand, UsageError } from './command.js';

const Format = z.enum(['csv', 'xlsx']);

const Flags = z.object({
  mission: z.string().optional().describe('Export only this mission'),
  format: Format.optional().describe('csv or xlsx (default by the ending of --out, else csv)'),
  out: z.string().min(1).optional().describe('File to write; without it, CSV goes to stdout'),
  filter: z.string().optional().describe('COLUMN:MATCH:VALUE, such as taxon:contains:calanus; may be repeated'),
  matrix: z.boolean().default(false).describe('A row for each sample and a column for each taxon'),
});

type Flags = z.output<typeof Flags>;

export const command: Command = (args) =>
  defineCommand({
    usage: 'export',
    flags: Flags,
    async run({ flags, settings }) {
      const [format, filters] = [flags.format ?? formatOf(flags.out), filtersIn(args)];
      const db = await openDatabase(settings);
      try {
        const file = await prepare(db, { ...flags, format }, filters);
        if (file.records === 0) console.error('There are no records to export, so the file has only its header.');
        await (format === 'csv' && flags.out === undefined ? print(file) : save(file, flags.out));
        return 0;
      } finally {
        await db.destroy();
      }
    },
  })(args);

function formatOf(out = ''): z.output<typeof Format> {
  return path.extname(out).toLowerCase() === '.xlsx' ? 'xlsx' : 'csv';
}

// `flags` holds only the last of a repeated flag.
function filtersIn(args: string[]): Filter[] {
  const { values } = parseArgs({ args, strict: false, options: { filter: { type: 'string', multiple: true } } });
  try {
    return (values.filter ?? []).map((text) => decodeFilter(String(text)));
  } catch (error) {
    throw error instanceof Refusal ? new UsageError(error.message) : error;
  }
}

async function prepare(
  db: Database,
  flags: Flags & { format: z.output<typeof Format> },
  filters: Filter[],
): Promise<ExportFile> {
  const missionId = flags.mission === undefined ? undefined : await missionNamed(db, flags.mission);
  return exportRecords(db, { format: flags.format, shape: flags.matrix ? 'matrix' : 'long', filters, missionId });
}

async function print({ stream }: ExportFile): Promise<void> {
  try {
    await pipeline(stream, process.stdout, { end: false });
  } catch (error) {
    // A reader such as `head` has seen all that it wants.
    if (!(error instanceof Error && 'code' in error && error.code === 'EPIPE')) throw error;
  }
}

async function save({ stream, fileName, records }: ExportFile, out = fileName): Promise<void> {
  const interrupted = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => interrupted.abort());
  await saveFile(stream, out, interrupted.signal);
  console.error(`Wrote ${records.toLocaleString('en')} ${records === 1 ? 'record' : 'records'} to ${out}`);
}
