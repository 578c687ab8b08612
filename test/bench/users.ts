import { randomUUID } from 'node:crypto';
import { openDatabase } from '../../src/db/open.js';
import { cookieFor } from '../support/accounts.js';
import { cruiseOf } from './cruises.js';
import { type Figure, millisecondsOf, percentile } from './figure.js';
import { recordsInPostgres } from './postgres.js';
import { flagsFor, measureProcess, RINGNET, withRingnet } from './processes.js';
import { ROWS } from './size.js';

const USERS = 50;
const ADD_A_TO_DO = '/todos';
const chartOf = (query: string) => `/records?_hq-hx-action=showSummary&query=${encodeURIComponent(query)}`;

/** What each user asks for, with no pause. Each starts at another point. */
const VISIT = [
  '/missions',
  '/missions/1',
  '/missions/1/samples?_hq-hx-action=showSamples&page=3',
  ADD_A_TO_DO,
  '/records',
  '/records?filter=taxon:contains:calanus',
  '/records?filter=value:at-least:30',
  chartOf('filter=station:is:HL_02'),
  '/plankton',
  ADD_A_TO_DO,
];

/** Makes one visit. Gives the time that each reply took, and adds what went wrong to `errors`. */
async function visit(url: string, cookie: string, first: number, errors: string[]) {
  const ask = async (path: string) => {
    const write = {
      method: 'POST',
      headers: { cookie, 'HQ-HX-Action': 'createNewItem', 'HX-Request': 'true', 'Idempotency-Key': randomUUID() },
      body: new URLSearchParams({ name: 'Jar' }),
    };
    const request = path === ADD_A_TO_DO ? write : { headers: { cookie } };
    const response = await fetch(url + path, { ...request, redirect: 'error' });
    await response.text();
    if (response.status !== 200) throw new Error(`status ${response.status}`);
  };
  const times: number[] = [];
  for (const step of VISIT.keys()) {
    const path = VISIT[(first + step) % VISIT.length];
    times.push(await millisecondsOf(() => ask(path).catch(({ message }) => errors.push(`${path}: ${message}`))));
  }
  return times;
}

export async function* users(): AsyncGenerator<Figure> {
  const [location, file] = [await recordsInPostgres(), await cruiseOf(ROWS)];
  const db = await openDatabase(location);
  const people = Array.from({ length: USERS }, (_, at) => ({
    name: `User ${at}`,
    name_key: `user ${at}`,
    password_hash: 'none',
  }));
  const accounts = await db.insertInto('users').values(people).returning('id').execute();
  const cookies = await Promise.all(accounts.map((account) => cookieFor(db, account)));
  const errors: string[] = [];
  const measure = async (url: string) => {
    await visit(url, cookies[0], 0, errors);
    const alone = await visit(url, cookies[0], 0, errors);
    const [, ...together] = await Promise.all([
      measureProcess([RINGNET, 'import', file, '--mission', 'Meanwhile', ...flagsFor(location)]),
      ...cookies.map((cookie, index) => visit(url, cookie, index, errors)),
    ]);
    return [alone, together.flat()];
  };
  const [alone, together] = await withRingnet(location, measure);
  const stored = (await db.selectFrom('todos').select('id').execute()).length;
  await db.destroy();
  for (const error of new Set(errors)) console.error(error);

  const work = `PostgreSQL: ${USERS} users at once during an import`;
  const [sent, target] = [together.length + 2 * VISIT.length, { atLeast: 1 }];
  yield {
    work: `${work}, good replies against requests`,
    ours: sent - errors.length,
    baseline: sent,
    unit: '',
    target,
  };
  const added = (USERS + 2) * VISIT.filter((path) => path === ADD_A_TO_DO).length;
  yield { work: 'Their to-dos stored, against those sent', ours: stored, baseline: added, unit: '', target };
  const [ours, baseline] = [together, alone].map((times) => percentile(times, 0.95));
  yield { work: 'Their p95, against one user alone', ours, baseline, unit: 'ms' };
}
