import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pino } from 'pino';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Backlog } from '../../src/jobs/backlog.js';
import { openQueue } from '../../src/jobs/open-queue.js';
import { Runner } from '../../src/jobs/runner.js';
import { withDatabase } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { rejection } from '../support/rejection.js';

const log = pino({ level: 'silent' });

const withJobs = (body) =>
  withDatabase(async (db, { data, databaseUrl }) => {
    const backlog = new Backlog(db);
    const [failures, stops] = [[], []];
    async function startWorker() {
      const queue = await openQueue(backlog, { data, databaseUrl }, log);
      const thread = new URL('./test-thread.js', import.meta.url);
      const giveUp = async ({ task }, failure) => void failures.push([task.name, failure]);
      const runner = new Runner(backlog, { thread, workerData: { data }, memoryMb: 64, atOnce: 1, giveUp }, log);
      runner.workOn(queue);
      const stop = () => queue.close().then(() => runner.close());
      stops.push(stop);
      return stop;
    }
    const notes = () =>
      readFileSync(path.join(data, 'notes'), { encoding: 'utf8', flag: 'a+' }).split('\n').slice(0, -1);
    const release = () => writeFileSync(path.join(data, 'release'), '');
    const left = async () => (await db.selectFrom('jobs').select('id').execute()).length;
    const finished = () => eventually(async () => (await left()) === 0);
    try {
      await body({ db, backlog, failures, startWorker, notes, release, left, finished });
    } finally {
      release();
      await Promise.all(stops.map((stop) => stop()));
    }
  });

test(
  'a job is run if its transaction commits, though nobody was told, and never after a rollback',
  withJobs(async ({ db, backlog, startWorker, notes, finished }) => {
    await startWorker();
    await rejection(
      db.atomically(async () => {
        await backlog.add({ name: 'rolled back' }, 'quick');
        throw new Error('no');
      }),
    );
    await db.atomically(() => backlog.add({ name: 'committed' }, 'quick'));
    await finished();
    assert.equal(notes(), ['start committed', 'end committed']);
  }),
);

test(
  'two workers share jobs without repeating one',
  withJobs(async ({ backlog, startWorker, notes, finished }) => {
    const names = Array.from({ length: 20 }, (_, i) => `job ${i}`);
    await Promise.all([startWorker(), startWorker()]);
    for (const name of names) await backlog.add({ name }, 'long');
    await finished();
    assert.equal(notes().sort(), names.flatMap((name) => [`start ${name}`, `end ${name}`]).sort());
  }),
);

test(
  'a quick job passes long ones, and closing finishes the running job but starts no other',
  withJobs(async ({ backlog, startWorker, notes, release, left }) => {
    await backlog.add({ name: 'first', waitFor: 'release' }, 'long');
    await backlog.add({ name: 'second' }, 'long');
    const stop = await startWorker();
    await eventually(() => notes().includes('start first'));
    await backlog.add({ name: 'quick' }, 'quick');
    await eventually(() => notes().includes('end quick'));
    const stopped = stop();
    release();
    await stopped;
    assert.equal(notes(), ['start first', 'start quick', 'end quick', 'end first']);
    assert.is(await left(), 1);
  }),
);

test(
  'jobs that keep failing or run out of memory are given up, and others go on',
  withJobs(async ({ backlog, startWorker, notes, failures, finished }) => {
    for (const fault of ['memory', 'throw', 'exit']) await backlog.add({ name: fault, fault }, 'long');
    await backlog.add({ name: 'sound' }, 'long');
    await startWorker();
    await finished();
    assert.equal(Object.fromEntries(failures), {
      memory: 'out-of-memory',
      throw: 'kept-failing',
      exit: 'kept-failing',
    });
    const count = (line) => notes().filter((note) => note === line).length;
    assert.equal(['start memory', 'start throw', 'start exit', 'end sound'].map(count), [1, 4, 4, 1]);
  }),
);

test(
  'a job that took its process down on every attempt is not started again',
  withJobs(async ({ db, backlog, startWorker, notes, failures, finished }) => {
    await backlog.add({ name: 'fatal' }, 'long');
    await db.updateTable('jobs').set({ attempts: 4 }).execute();
    await startWorker();
    await finished();
    assert.equal([failures, notes()], [[['fatal', 'kept-failing']], []]);
  }),
);

test.run();
