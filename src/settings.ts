import path from 'node:path';
import { z } from 'zod';
import { Refusal } from './base/refusal.js';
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
  's3-bucket': z
    .string()
    .regex(/^[\w.-]+(\/[\w.-]+)*\/?$/, 'expected a name such as lab or lab/ringnet')
    .optional()
    .describe('Keep uploaded files in this bucket, or bucket/folder'),
  's3-endpoint': z
    .url({ protocol: /^https?$/ })
    .optional()
    .describe("The store's address, unless it is Amazon's"),
  's3-region': z.string().default('us-east-1').describe("The bucket's region"),
  's3-access-key': z.string().optional().describe('Access key for the bucket'),
  's3-secret-key': z.string().optional().describe('Secret key for the bucket'),
  's3-timeout': z.coerce.number().positive().max(3600).default(8).describe('Seconds before a silent store is given up'),
  clamav: z
    .string()
    .regex(/^(\/.+|[^/]+:\d{1,5})$/, "expected HOST:PORT or a socket's path")
    .optional()
    .describe('Have the clamd at this HOST:PORT or socket scan every upload'),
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
  'worms-url': z
    .url({ protocol: /^https?$/, error: 'expected an http:// or https:// URL' })
    .default('https://www.marinespecies.org/rest/')
    .describe("WoRMS's REST service, which is called only when a user asks"),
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

export interface BucketSettings {
  readonly name: string;
  /** Empty, or such as `ringnet/`. */
  readonly prefix: string;
  readonly endpoint: string | undefined;
  readonly region: string;
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
  readonly timeoutMs: number;
}

export type ScannerAddress = { readonly path: string } | { readonly host: string; readonly port: number };

/** Plain data, so that it can be handed to a worker thread. */
export interface Settings {
  readonly data: string;
  readonly databaseUrl: string | undefined;
  readonly databaseLimits: { readonly connections: number; readonly timeoutMs: number };
  readonly bucket: BucketSettings | undefined;
  readonly clamav: ScannerAddress | undefined;
  readonly host: string;
  readonly port: number;
  /** Empty, or such as `/ringnet`. */
  readonly basePath: string;
  readonly dev: boolean;
  readonly trustProxy: boolean;
  readonly logLevel: SettingFlags['log-level'];
  readonly metricsToken: string | undefined;
  readonly wormsUrl: string;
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
    bucket: bucketIn(flags),
    clamav: flags.clamav === undefined ? undefined : scannerAt(flags.clamav),
    host: flags.host,
    port: flags.port,
    basePath: flags['base-path'].replace(/\/$/, ''),
    dev: flags.dev,
    trustProxy: flags['trust-proxy'],
    logLevel: flags['log-level'],
    metricsToken: flags['metrics-token'],
    wormsUrl: flags['worms-url'],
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

// Half a set of these would leave each machine's files on its own disk, unseen by the others.
function bucketIn(flags: SettingFlags): BucketSettings | undefined {
  const { 's3-bucket': bucket, 's3-access-key': accessKeyId, 's3-secret-key': secretAccessKey } = flags;
  const endpoint = flags['s3-endpoint'];
  if (!(bucket || accessKeyId || secretAccessKey || endpoint)) return undefined;
  // English: for the command line.
  if (!(bucket && accessKeyId && secretAccessKey)) {
    throw new Refusal('Files in a bucket need all of --s3-bucket, --s3-access-key and --s3-secret-key.');
  }
  const [name = '', ...folders] = bucket.split('/').filter(Boolean);
  const [region, timeoutMs] = [flags['s3-region'], Math.ceil(flags['s3-timeout'] * 1000)];
  const prefix = folders.map((folder) => `${folder}/`).join('');
  return { name, prefix, endpoint, region, accessKeyId, secretAccessKey, timeoutMs };
}

function scannerAt(address: string): ScannerAddress {
  const [, host, port] = /^\[?([^/]+?)\]?:(\d+)$/.exec(address) ?? [];
  return host ? { host, port: Number(port) } : { path: address };
}

export function environmentVariable(flag: string): string {
  return flag === 'database-url' ? 'DATABASE_URL' : `RINGNET_${flag.toUpperCase().replaceAll('-', '_')}`;
}
