// Runs each test file in a process of its own, then the store and action tests again on PostgreSQL.
// Arguments narrow the run to paths that contain one of them: `npm test -- hx/ todo`. `--sqlite` leaves out the repeat.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs, stripVTControlCharacters } from 'node:util';
import { startPostgres } from './support/postgres.js';
import { install } from './support/programs.js';

const ON_BOTH_DATABASES = /^test\/(accounts|db|jobs|plankton\/store|todos|uploads|views)\//;
const TIME_LIMIT_MS = 15 * 60_000;

const { positionals: wanted, values: flags } = parseArgs({
  allowPositionals: true,
  options: { sqlite: { type: 'boolean' } },
});
const files = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .map((file) => `test/${file.replaceAll(path.sep, '/')}`)
  .filter((file) => /\.test\.tsx?$/.test(file) && (wanted.length === 0 || wanted.some((part) => file.includes(part))))
  .sort();
const again = flags.sqlite ? [] : files.filter((file) => ON_BOTH_DATABASES.test(file));

install([...new Set([...programsNamedBy(files.map(compiled)), ...(again.length > 0 ? ['postgres'] : [])])]);
const postgres = again.length > 0 ? await startPostgres() : undefined;
const runs = [
  ...files.map((file) => ({ file, label: file, env: {} })),
  ...again.map((file) => ({ file, label: `${file} (PostgreSQL)`, env: { TEST_POSTGRES_URL: postgres?.url } })),
];

let [passed, failed] = [0, 0];
const failures: string[] = [];
const lanes = Array.from({ length: Math.min(4, availableParallelism()) }, async () => {
  for (let next = runs.shift(); next; next = runs.shift()) await run(next);
});
await Promise.all(lanes).finally(() => postgres?.stop());
for (const failure of failures) console.log(failure);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;

async function run({ file, label, env }) {
  const started = performance.now();
  const options = { env: { ...process.env, ...env }, timeout: TIME_LIMIT_MS, killSignal: 'SIGKILL' } as const;
  const child = spawn(process.execPath, [...process.execArgv, compiled(file)], options);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const [code] = await once(child, 'close');
  const count = (name) => Number(stripVTControlCharacters(output).match(`  ${name}: +(\\d+)`)?.[1] ?? 0);
  // A file that crashes, skips a test or runs none counts as a failure.
  const faults = count('Total') - count('Passed') + count('Skipped') || Number(code !== 0 || count('Total') === 0);
  passed += count('Passed');
  failed += faults;
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  console.log(`${faults > 0 ? 'FAIL' : 'ok  '} ${label} (${count('Passed')} in ${seconds} s)`);
  if (faults > 0) failures.push(`\nFAIL ${label}\n${output}`);
}

function compiled(file: string) {
  return fileURLToPath(new URL(`../${file.replace(/\.tsx?$/, '.js')}`, import.meta.url));
}

/** The programs asked for by these tests, and by the test code that they import. */
function programsNamedBy(tests: string[]) {
  const [modules, names] = [new Set(tests), []];
  for (const file of modules) {
    const code = readFileSync(file, 'utf8');
    for (const [, name] of code.matchAll(/\bprogram\("(\w+)"\)/g)) names.push(name);
    for (const [, relative] of code.matchAll(/^(?:import .*|\}) from "(\.[^"]+)";$/gm)) {
      if (!/\/(src|components)\//.test(relative)) modules.add(path.join(file, '..', relative));
    }
  }
  return names;
}
