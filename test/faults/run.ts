// `npm run faults -- [SEED]`
import { spawn } from 'node:child_process';
import { survive } from './kills.js';

if (process.argv[2] === 'fuzz') {
  await import('./fuzz.js');
  process.exit();
}

const KILLS = 50;
const [seed = '1'] = process.argv.slice(2);

const { writes, storedUnanswered, imports, retried } = await survive({
  kills: KILLS,
  seed,
  // The built command starts several times faster than its source.
  spawn: (args, env) => spawn(process.execPath, ['dist/src/cli/main.js', ...args], { env: { ...process.env, ...env } }),
  onKill: (kill, stage) => console.log(`Kill ${kill} of ${KILLS} left the data whole. The upload was: ${stage}`),
});
console.log(`
Seed ${seed}: nothing was lost, doubled or half visible.
${writes} writes were acknowledged, ${storedUnanswered} of them stored by a server that died before it answered.
${imports} imports landed. ${retried} uploads were interrupted so often that they had to be retried.`);
