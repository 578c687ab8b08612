import path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { z } from 'zod';
import { Refusal } from '../base/refusal.js';
import type { Database } from '../db/database.js';
import { openDatabase } from '../db/open.js';
import { LOCAL_USER_ID } from '../db/tables/users.js';
import { importSheet } from '../plankton/importing/import-sheet.js';
import type { ImportRequest } from '../plankton/importing/request.js';
import { ImportIssues } from '../plankton/model/import-issues.js';
import { Mapping } from '../plankton/model/mapping.js';
import { MissionName } from '../plankton/model/mission.js';
import { sweepImports } from '../plankton/model/sweep.js';
import { readEventLog } from '../plankton/reading/events/read-log.js';
import { Blanks, Hidden } from '../plankton/reading/options.js';
import { readLabTerms } from '../plankton/reading/vocabulary/lab-terms.js';
import { ENCODINGS, encodingNamed } from '../sheets/encodings.js';
import { defineCommand, UsageError } from './command.js';
import { readJson, requireFile } from './given-files.js';
import { printJson, printRefusalAsJson } from './import-json.js';
import { clearProgress, printReport, showProgress } from './import-text.js';

const toggle = z.boolean().optional();

const Flags = z.object({
  mission: MissionName.optional().describe('Store the records under this mission, whatever the sheet names'),
  sheet: z.string().min(1).optional().describe('Name of the sheet, or its number from 1'),
  'header-row': z.coerce.number().int().positive().optional().describe('Number of the row that holds the headers'),
  'auto-map': toggle.describe('Accept the proposed mapping for an unknown layout'),
  mapping: z.string().optional().describe('JSON file with the mapping for an unknown layout'),
  'date-order': z.enum(['dmy', 'mdy']).optional().describe('dmy or mdy, for dates that could be either'),
  'decimal-mark': z.enum(['.', ',']).optional().describe('. or , for numbers that could have either'),
  blanks: Blanks.optional().describe('zero or not-counted, for the empty cells of a wide or transposed sheet'),
  hidden: Hidden.optional().describe('read or skip, for rows and columns that the spreadsheet hides'),
  encoding: z
    .string()
    .refine(encodingNamed, `Use one of ${Object.keys(ENCODINGS).join(', ')}.`)
    .optional()
    .describe('Encoding of a text file, such as gbk or windows-1253, in place of the one detected'),
  nets: z.string().optional().describe('JSON file with the nets and flowmeter constant, for an event log'),
  'dry-run': toggle.describe('Only report what would change'),
  'skip-invalid': toggle.describe('Import the rows that have no error, and withdraw nothing'),
  'keep-existing': toggle.describe('Keep earlier records that the sheet no longer has'),
  'replace-alike': toggle.describe('Withdraw the stored samples that new ones look like'),
  json: toggle.describe('Print the report as one JSON object'),
});

export const command = defineCommand({
  usage: 'import FILE',
  flags: Flags,
  async run({ operands: [file = ''], flags, settings }) {
    if (flags['auto-map'] && flags.mapping) throw new UsageError('Give --auto-map or --mapping, not both.');
    let db: Database | undefined;
    try {
      const request = await requestFrom(flags);
      await requireFile(file);
      const terms = await readLabTerms(settings.data);
      db = await openDatabase(settings);
      keepHeapSmall();
      const source = { path: file, name: path.basename(file), limits: settings.limits };
      const log = flags.sheet || flags.mapping ? undefined : await readEventLog(source, request.options);
      if (log) return await (await import('./import-log.js')).importLog(db, log, source.name, flags);
      if (flags.nets) throw new UsageError('--nets goes with an event log.');
      return await importAndPrint(db, { ...request, terms, file: source, userId: LOCAL_USER_ID }, flags.json);
    } catch (error) {
      if (!(flags.json && error instanceof Refusal)) throw error;
      await printRefusalAsJson(error);
      return 1;
    } finally {
      await db?.destroy();
    }
  },
});

/**
 * An import's objects live for one batch. V8 takes a whole batch that survives one collection as a sign that they
 * last: it doubles its space for young objects and makes later ones old, which costs up to 60 MB and gains no speed.
 */
function keepHeapSmall(): void {
  setFlagsFromString('--no-allocation-site-pretenuring --semi-space-growth-factor=1');
}

async function requestFrom(flags: z.output<typeof Flags>): Promise<Omit<ImportRequest, 'file' | 'userId'>> {
  return {
    options: {
      mission: flags.mission,
      sheet: flags.sheet,
      headerRow: flags['header-row'],
      autoMap: flags['auto-map'],
      mapping: flags.mapping === undefined ? undefined : await readJson(flags.mapping, Mapping, 'a mapping'),
      dateOrder: flags['date-order'],
      decimalMark: flags['decimal-mark'],
      blanks: flags.blanks,
      hidden: flags.hidden,
      encoding: flags.encoding === undefined ? undefined : encodingNamed(flags.encoding),
    },
    dryRun: flags['dry-run'],
    skipInvalid: flags['skip-invalid'],
    keepExisting: flags['keep-existing'],
    replaceAlike: flags['replace-alike'],
    onProgress: showProgress,
  };
}

async function importAndPrint(db: Database, request: ImportRequest, asJson = false): Promise<number> {
  const report = await importSheet(db, request).finally(clearProgress);
  if (asJson) await printJson(report, new ImportIssues(db).pages(report.id, request.userId));
  else printReport(report, request.file.name);
  // An install that never runs a server has no other sweep. The import stands whether or not this works.
  if (report.status === 'imported') await sweepImports(db).catch(() => {});
  return report.status === 'refused' ? 1 : 0;
}
