import { randomUUID } from 'node:crypto';
import { cpSync, openAsBlob } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { startBackground } from '../../src/background/start.js';
import { openDatabase } from '../../src/db/open.js';
import { settingsAt, settled, silentLog } from '../support/background.js';
import { scratchFolder } from '../support/scratch.js';
import { cruiseOf, millionRecords } from './cruises.js';
import { type Figure, millisecondsOf, percentile } from './figure.js';
import { measureProcess, RINGNET, withRingnet } from './processes.js';
import { ROWS } from './size.js';

/** The p99 of to-do writes that are sent every 10 ms, whether or not the last has been answered, until `work` ends. */
async function p99During(url: string, work: Promise<unknown>) {
  const write = async () => {
    const headers = { 'HQ-HX-Action': 'createNewItem', 'Idempotency-Key': randomUUID() };
    const response = await fetch(`${url}/todos`, {
      method: 'POST',
      headers,
      body: new URLSearchParams({ name: 'Jar' }),
    });
    if (!response.ok) throw new Error(await response.text());
    await response.text();
  };
  const times: Promise<number>[] = [];
  let unanswered = 0;
  const timer = setInterval(() => {
    // A machine that is a second behind has missed the target already, and would never catch up.
    if (unanswered >= 100) return;
    unanswered++;
    const time = millisecondsOf(write).finally(() => unanswered--);
    time.catch(() => {});
    times.push(time);
  }, 10);
  await work.finally(() => clearInterval(timer));
  return percentile(await Promise.all(times), 0.99);
}

// In a process of its own, so that reading a large reply does not delay the timing of the writes.
const FETCH = `
  for (let count = Number(process.argv[2]); count > 0; count--) {
    const response = await fetch(process.argv[1]);
    if (!response.ok) throw new Error(await response.text());
    for await (const _ of response.body);
  }`;
const fetching = (url: string, times: number) =>
  measureProcess(['--input-type=module', '--eval', FETCH, url, `${times}`]);

export async function* writes(): AsyncGenerator<Figure> {
  const [data, file] = [scratchFolder(), await cruiseOf(ROWS)];
  cpSync((await millionRecords()).data, data, { recursive: true });
  yield* await withRingnet({ data }, async (url) => {
    await p99During(url, sleep(2000));
    const baseline = await p99During(url, sleep(5000));
    const during = async (what: string, work: Promise<unknown>): Promise<Figure> => ({
      work: `p99 of a to-do write during ${what}`,
      ours: await p99During(url, work),
      baseline,
      unit: 'ms',
      target: { within: 50 },
    });
    return [
      await during('slow filters', fetching(`${url}/records?filter=taxon:is-not:%C3%A9&sort=station`, 8)),
      await during('totals and charts', fetching(`${url}/records?_hq-hx-action=showSummary`, 12)),
      await during('a CSV export', fetching(`${url}/records?${EXPORT}&format=csv`, 1)),
      await during('an xlsx export', fetching(`${url}/records?${EXPORT}&format=xlsx`, 1)),
      await during('ringnet import', measureProcess([RINGNET, 'import', file, '--data', data, '--mission', 'Command'])),
      await during('an import by the server', uploadAndImport(data, file)),
    ];
  });
}

const EXPORT = `_hq-hx-action=exportRecords&shape=long&query=${encodeURIComponent('filter=value:at-least:30')}`;

/** Queues the jobs from here, and leaves them to the server. */
async function uploadAndImport(data: string, file: string) {
  const db = await openDatabase({ data });
  const { uploads, close } = await startBackground(db, settingsAt({ data }, { jobs: 0 }), silentLog);
  const { id, revision } = await settled(
    uploads,
    await uploads.add(1, new File([await openAsBlob(file)], 'cruise.xlsx')),
  );
  await settled(uploads, await uploads.startImport(1, id, revision));
  await close();
  await db.destroy();
}
