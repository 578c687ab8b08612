import path from 'node:path';
import { z } from 'zod';
import { defaultLimits, type SheetLimits } from './sheets/limits.js';

const MB = 1024 * 1024;
const count = z.coerce.number().int().positive();
const megabytes = z.coerce.number().positive();
const toggle = z.union([z.boolean(), z.stringbool()]).default(false);

/** Each setting is a flag, such as `--max-rows`, and an environment variable, such as `RINGNET_MAX_ROWS`. */
export const SettingFlags = z.object({
  data: z.string().default('./data').describe('Folder for the database and uploaded files'),
  'database-url': z
    .url({ protocol: /^postgres(ql)?$/, error: 'expected a postgres:// URL' })
    .optional()
    .describe('Use this PostgreSQL database instead of SQLite'),
  'database-connections': count.min(2).default(10).describe("Most PostgreSQL connections for a process's requests"),
  'database-timeout': z.coerce
    .number()
    .positive()
    .max(3600)
    .default(20)
    .describe('Seconds before a silent PostgreSQL connection or transaction is given up'),
  host: z.string().default('127.0.0.1').describe('Address to listen on'),
  port: z.coerce.number().int().min(0).max(65_535).default(3000).describe('Port to listen on'),
  'base-path': z
    .string()
    .regex(/^(\/[\w~-][\w.~-]*)*\/?$/, 'expected a path such as /ringnet')
    .default('/')
    .describe('Serve every address under this prefix'),
  dev: toggle.describe('Show the debug bar and stack traces'),
  'trust-proxy': toggle.describe("Believe a reverse proxy's X-Forwarded headers"),
  'log-level': z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info').describe('Least severe log line'),
  'metrics-token': z.string().min(16).optional().describe('Bearer token that may read /metrics'),
  jobs: z.coerce.number().int().min(0).default(2).describe('Jobs this process runs at once; 0 leaves them to workers'),
  'max-file-mb': megabytes.default(defaultLimits.fileBytes / MB).describe('Largest sheet file'),
  'max-whole-file-mb': megabytes.default(defaultLimits.wholeFileBytes / MB).describe('Largest file that is read whole'),
  'max-unpacked-mb': megabytes.default(defaultLimits.unpackedBytes / MB).describe('Largest workbook once unpacked'),
  'max-rows': count.default(defaultLimits.rows).describe('Most rows in a sheet'),
  'max-columns': count.default(defaultLimits.columns).describe('Most columns in a sheet'),
  'max-cell-length': count.default(defaultLimits.cellLength).describe('Most characters in a cell'),
  'max-attachment-mb': megabytes.default(10).describe('Largest photo or field sheet'),
});

export type SettingFlags = z.output<typeof SettingFlags>;

/** Plain data, so that it can be handed to a worker thread. */
export interface Settings {
  readonly data: string;
  readonly databaseUrl: string | undefined;
  readonly databaseLimits: { readonly connections: number; readonly timeoutMs: number };
  readonly host: string;
  readonly port: number;
  /** Empty, or such as `/ringnet`. */
  readonly basePath: string;
  readonly dev: boolean;
  readonly trustProxy: boolean;
  readonly logLevel: SettingFlags['log-level'];
  readonly metricsToken: string | undefined;
  readonly jobs: number;
  readonly limits: SheetLimits;
  readonly attachmentBytes: number;
}

export function settingsFrom(flags: SettingFlags): Settings {
  return {
    data: path.resolve(flags.data),
    databaseUrl: flags['database-url'],
    databaseLimits: {
      connections: flags['database-connections'],
      timeoutMs: Math.ceil(flags['database-timeout'] * 1000),
    },
    host: flags.host,
    port: flags.port,
    basePath: flags['base-path'].replace(/\/$/, ''),
    dev: flags.dev,
    trustProxy: flags['trust-proxy'],
    logLevel: flags['log-level'],
    metricsToken: flags['metrics-token'],
    jobs: flags.jobs,
    limits: {
      fileBytes: Math.floor(flags['max-file-mb'] * MB),
      wholeFileBytes: Math.floor(flags['max-whole-file-mb'] * MB),
      unpackedBytes: Math.floor(flags['max-unpacked-mb'] * MB),
      rows: flags['max-rows'],
      columns: flags['max-columns'],
      cellLength: flags['max-cell-length'],
    },
    attachmentBytes: Math.floor(flags['max-attachment-mb'] * MB),
  };
}

export function environmentVariable(flag: string): string {
  return flag === 'database-url' ? 'DATABASE_URL' : `RINGNET_${flag.toUpperCase().replaceAll('-', '_')}`;
}
