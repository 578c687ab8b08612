// `npm run faults -- [SEED] [COUNT]` strikes half of COUNT faults on each database. With neither, the browser's run follows.
import { runInBrowser } from './browser-run.js';
import { survive } from './survive.js';

if (process.argv[2] === 'fuzz') {
  await import('./fuzz.js');
  process.exit();
}

if (process.argv[2] === 'browser') {
  await runInBrowser(...process.argv.slice(3));
  process.exit();
}

const [seed = '1', count = '100'] = process.argv.slice(2);
if (!/^[1-9]\d*$/.test(count)) throw new Error(`COUNT must be a whole number, not ${count}.`);

const KINDS = { sqlite: Math.floor(Number(count) / 2), postgres: Math.ceil(Number(count) / 2) };
const [byFault, byStage, byWork] = [{}, {}, {}];
const started = performance.now();
let struck = 0;

// SIGTERM ends the run early, with its last checks and its figures.
const early = new AbortController();
process.on('SIGTERM', () => early.abort());

function add(table, row, kind, amount = 1) {
  table[row] ??= { sqlite: 0, postgres: 0 };
  table[row][kind] += amount;
}

const runs = Object.entries(KINDS).map(async ([kind, count]) => {
  function onFault({ name, stage }) {
    add(byFault, name, kind);
    add(byStage, `the sheet was ${stage}`, kind);
    console.log(`${++struck} on ${kind}: ${name}, while the sheet was ${stage}`);
  }
  const outcome = await survive({ kind, seed, count, onFault, signal: early.signal });
  for (const [work, amount] of Object.entries(outcome)) add(byWork, work, kind, amount);
});
for (const run of runs) run.catch(console.error);
const isWhole = (await Promise.allSettled(runs)).every(({ status }) => status === 'fulfilled');
for (const table of [byFault, byStage, byWork]) console.table(table);
const seconds = Math.round((performance.now() - started) / 1000);
const verdict = isWhole ? 'nothing acknowledged was lost, doubled or half visible' : 'FAILED, as shown above';
console.log(`Seed ${seed}, ${struck} faults in ${seconds} s: ${verdict}.`);
if (isWhole && process.argv.length === 2) await runInBrowser();
process.exit(isWhole ? 0 : 1);
