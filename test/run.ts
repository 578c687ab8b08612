// Runs each test file in a process of its own, then the store and action tests again on PostgreSQL.
// Arguments narrow the run to paths that contain one of them: `npm test -- hx/ todo`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { chromiumOptions } from './support/chromium.js';
import { startPostgres } from './support/postgres.js';

const ON_BOTH_DATABASES = /^test\/(accounts|db|jobs|plankton\/store|todos|uploads|views)\//;
const TIME_LIMIT_MS = 10 * 60_000;

const wanted = process.argv.slice(2);
const files = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .map((file) => `test/${file.replaceAll(path.sep, '/')}`)
  .filter((file) => /\.test\.tsx?$/.test(file) && (wanted.length === 0 || wanted.some((part) => file.includes(part))))
  .sort();
// Unpacked once here, since two test files that did so at the same time would spoil each other's copy.
await chromiumOptions();
const again = files.filter((file) => ON_BOTH_DATABASES.test(file));
const postgres = again.length > 0 ? await startPostgres() : undefined;
const runs = [
  ...files.map((file) => ({ file, label: file, env: {} })),
  ...again.map((file) => ({ file, label: `${file} (PostgreSQL)`, env: { TEST_POSTGRES_URL: postgres?.url } })),
];

let [passed, failed] = [0, 0];

async function run({ file, label, env }) {
  const options = { env: { ...process.env, ...env }, timeout: TIME_LIMIT_MS, killSignal: 'SIGKILL' } as const;
  const child = spawn(process.execPath, [...process.execArgv, file], options);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const [code] = await once(child, 'close');
  const count = (name) => Number(stripVTControlCharacters(output).match(`  ${name}: +(\\d+)`)?.[1] ?? 0);
  // A file that crashes, skips a test or runs none counts as a failure.
  const failures = count('Total') - count('Passed') + count('Skipped') || Number(code !== 0 || count('Total') === 0);
  passed += count('Passed');
  failed += failures;
  console.log(failures > 0 ? `FAIL ${label}\n${output}` : `ok   ${label} (${count('Passed')})`);
}

const lanes = Array.from({ length: Math.min(4, availableParallelism()) }, async () => {
  for (let next = runs.shift(); next; next = runs.shift()) await run(next);
});
await Promise.all(lanes).finally(() => postgres?.stop());
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
