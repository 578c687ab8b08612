import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { z } from 'zod';
import { codeOf } from '../base/error-code.js';
import { countOf } from '../base/wording.js';
import type { Database } from '../db/database.js';
import { openDatabase } from '../db/open.js';
import type { Filter } from '../plankton/exploring/filter.js';
import { SYNTHETIC_MISSION } from '../plankton/model/mission.js';
import { Missions } from '../plankton/model/missions.js';
import { ranks } from '../plankton/model/rank.js';
import { exportCommunity } from '../plankton/publishing/community-tables.js';
import type { ExportFile } from '../plankton/publishing/export-file.js';
import { exportRecords } from '../plankton/publishing/export-records.js';
import { Publication } from '../plankton/publishing/publication.js';
import type { Archive } from '../plankton/publishing/readiness/report.js';
import { saveFile } from '../plankton/publishing/save-file.js';
import { type Command, defineCommand, UsageError } from './command.js';
import { readDescription, readinessLines } from './readiness.js';
import { FilterFlag, readFilters, scopeOf } from './scope.js';

const Format = z.enum(['csv', 'xlsx', 'dwca', 'biochem']);
type Format = z.output<typeof Format>;

const formatsByEnding: Record<string, Format> = { '.xlsx': 'xlsx', '.zip': 'dwca' };

const Flags = z.object({
  mission: z.string().optional().describe('Export only this mission'),
  format: Format.optional().describe('csv, xlsx, dwca or biochem (default by the ending of --out, else csv)'),
  out: z.string().min(1).optional().describe('File to write; without it, CSV goes to stdout'),
  filter: FilterFlag,
  matrix: z.boolean().default(false).describe('A row for each sample and a column for each taxon'),
  samples: z.boolean().default(false).describe('A row for each sample, with where, when and how it was taken'),
  community: z
    .boolean()
    .default(false)
    .describe("A zip for R's vegan: one measure by sample and taxon, and the samples"),
  measure: z.string().optional().describe('The measure for --community, such as count or count-per-m3'),
  rank: z.enum(ranks).optional().describe('Roll a matrix up to genus, family, order or class'),
  description: z.string().optional().describe('JSON file that describes the mission, for dwca or biochem'),
});

type Flags = z.output<typeof Flags>;

export const command: Command = defineCommand({
  usage: 'export',
  flags: Flags,
  async run({ flags, settings }) {
    if (flags.measure && !flags.community) throw new UsageError('--measure goes with --community.');
    if (flags.rank && !flags.community && !flags.matrix)
      throw new UsageError('--rank goes with --matrix or --community.');
    const format = flags.community
      ? 'community'
      : (flags.format ?? formatsByEnding[path.extname(flags.out ?? '').toLowerCase()] ?? 'csv');
    const filters = readFilters(flags.filter);
    const db = await openDatabase(settings);
    try {
      const file = await (format === 'dwca' || format === 'biochem'
        ? archive(db, flags, format === 'dwca' ? 'obis' : format)
        : table(db, flags, format, filters));
      if (file.records === 0) console.error('There are no records to export, so the file has only its header.');
      if (file.isSynthetic)
        console.error(`This export holds mission ${SYNTHETIC_MISSION}, a synthetic cruise whose counts are made up.`);
      await (format === 'csv' && flags.out === undefined
        ? print(file)
        : save(file, flags.samples ? 'sample' : 'record', flags.out));
      return 0;
    } finally {
      await db.destroy();
    }
  },
});

async function table(
  db: Database,
  flags: Flags,
  format: 'csv' | 'xlsx' | 'community',
  filters: Filter[],
): Promise<ExportFile> {
  if (flags.description !== undefined) throw new UsageError('--description goes with --format dwca or biochem.');
  if (flags.matrix && flags.samples) throw new UsageError('Give --matrix or --samples, not both.');
  const scope = await scopeOf(db, flags.mission, filters);
  if (format === 'community') {
    if (flags.format || flags.matrix || flags.samples)
      throw new UsageError(
        '--community is a zip of its own two tables, so it takes no --format, --matrix or --samples.',
      );
    return exportCommunity(db, scope, { total: flags.measure, rank: flags.rank });
  }
  const shape = flags.samples ? 'samples' : flags.matrix ? 'matrix' : 'long';
  return exportRecords(db, { format, shape, rank: flags.rank, ...scope });
}

async function archive(
  db: Database,
  { mission, description, filter, matrix, samples }: Flags,
  to: Archive,
): Promise<ExportFile> {
  if (samples) throw new UsageError('--samples goes with --format csv or xlsx.');
  if (filter || matrix) throw new UsageError('An archive holds a whole mission, so it takes no --filter or --matrix.');
  const given = await readDescription(to, description);
  const publication = new Publication(db, await new Missions(db).named(mission), given);
  const file = await (to === 'obis' ? publication.forObis() : publication.forBioChem());
  if (file.readiness.findings.length > 0) console.error(readinessLines(to, file.readiness).join('\n'));
  return file;
}

async function print({ stream }: ExportFile): Promise<void> {
  try {
    await pipeline(stream, process.stdout, { end: false });
  } catch (error) {
    // The pipeline stops early when its reader has gone, which is no failure.
    if (codeOf(error) !== 'EPIPE') throw error;
  }
}

async function save({ stream, fileName, records }: ExportFile, unit: string, out = fileName): Promise<void> {
  const interrupted = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => interrupted.abort());
  await saveFile(stream, out, interrupted.signal);
  console.error(`Wrote ${countOf(records, unit)} to ${out}`);
}
