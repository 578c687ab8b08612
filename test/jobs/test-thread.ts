import { appendFileSync, existsSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { workerData } from 'piscina';

export default async function ({ name, waitFor, fault }) {
  const note = (line) => appendFileSync(path.join(workerData.data, 'notes'), `${line}\n`);
  note(`start ${name}`);
  while (waitFor && !existsSync(path.join(workerData.data, waitFor))) await sleep(10);
  if (fault === 'throw') throw new Error('broken');
  if (fault === 'exit') process.exit(1);
  for (const hoard = []; fault === 'memory'; ) hoard.push(Array.from({ length: 10_000 }, Math.random));
  note(`end ${name}`);
}
