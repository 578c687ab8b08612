import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { giveUp } from '../../src/uploads/give-up.js';
import { countsCsv, ME, sent, storedFiles, valuesIn, valuesUpTo } from './fixtures.js';
import { stepByStep } from './step-by-step.js';

test(
  'a job that is given up fails its upload, which can be retried',
  stepByStep(async ({ db, uploads, step, after }) => {
    const { id } = await uploads.add(ME, sent(countsCsv(2)));
    await giveUp(db, { id: 7, task: { ...(await step()), name: 'check' } }, 'out-of-memory');
    assert.match((await after({ id })).failure, 'more memory than a job may use');
    const { status, failure } = await after(uploads.retry(ME, id));
    assert.equal([status, failure], ['checked', null]);
  }),
);

test(
  'cancelling or deleting stops the work, and stores nothing',
  stepByStep(async ({ db, settings, uploads, step, after, start }) => {
    const { id } = await uploads.add(ME, sent(countsCsv(2)));
    assert.is((await after(uploads.cancel(ME, id))).status, 'cancelled');
    await start(await after(uploads.retry(ME, id)));
    assert.is((await uploads.cancel(ME, id)).status, 'cancelling');
    assert.is((await after({ id })).status, 'cancelled');
    await start(await after(uploads.retry(ME, id)));
    await uploads.delete(ME, id);
    await step();
    assert.equal([await valuesIn(db), await uploads.recent(ME), storedFiles(settings)], [[], [], []]);
  }),
);

test(
  'an import that landed just before a crash is reported, not repeated, and cannot be cancelled',
  stepByStep(async ({ db, uploads, perform, step, check, start }) => {
    const { id } = await start(await check(countsCsv(3)));
    const task = await step();
    await db.updateTable('uploads').set({ status: 'importing', report: null }).execute();
    await uploads.cancel(ME, id);
    await perform(task);
    const { status, report } = await uploads.get(ME, id);
    assert.equal([status, report.added, await valuesIn(db)], ['imported', 3, valuesUpTo(3)]);
  }),
);

test(
  'an import that landed is reported even if its job is given up',
  stepByStep(async ({ db, uploads, step, check, start }) => {
    const { id } = await start(await check(countsCsv(3)));
    const task = await step();
    await db.updateTable('uploads').set({ status: 'importing', report: null }).execute();
    await giveUp(db, { id: 1, task, attempt: 5 }, 'kept-failing');
    const { status, failure, report } = await uploads.get(ME, id);
    assert.equal([status, failure, report.added], ['imported', null, 3]);
  }),
);

test.run();
