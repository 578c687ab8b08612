import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { sql } from 'kysely';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openDatabase } from '../../../src/db/open.js';
import { Missions } from '../../../src/plankton/model/missions.js';
import { sweepImports } from '../../../src/plankton/model/sweep.js';
import { withDatabase } from '../../support/database.js';
import {
  everyRecord,
  importFile,
  importRows,
  manyRows,
  missionOf,
  tallyOf,
  zooplanktonFile,
} from '../../support/imports.js';
import { rejection } from '../../support/rejection.js';

const rule = (name, body) => test(name, withDatabase(body));
const rowsOf = (db, table) => db.selectFrom(table).selectAll().execute();
const values = async (db) => [...new Set((await everyRecord(db)).map(({ value }) => value))];

/** Runs `meanwhile` once, when an import has stored its first batch. */
function midway(meanwhile) {
  let isDone = false;
  return async ({ step }) => {
    if (step !== 'storing' || isDone) return;
    isDone = true;
    await meanwhile();
  };
}

rule('nothing shows until an import is published, and others can write between its batches', async (db) => {
  await importRows(db, manyRows(1));
  const before = await everyRecord(db);
  const stored = [];
  const onProgress = async (progress) => {
    assert.equal(await everyRecord(db), before);
    assert.is((await new Missions(db).list()).length, 1);
    await db.updateTable('users').set({ name: progress.step }).execute();
    if (progress.step === 'storing') stored.push(progress.stored);
  };
  await importRows(db, [...manyRows(2), ['Calanus', 2, { MISSION: 'M2' }]], { onProgress });
  assert.ok(stored.length > 3 && stored[0] < 1 && stored.at(-1) === 1);
  assert.equal(await values(db), [2]);
});

rule('a cancelled import changes nothing, and the sweep removes every trace of it', async (db) => {
  await importRows(db, manyRows(1));
  const tables = () => Promise.all(['missions', 'imports', 'revisions'].map((table) => rowsOf(db, table)));
  const versions = () => db.selectFrom('records').selectAll().orderBy('id').execute();
  const before = [await everyRecord(db), await tables(), await versions()];
  const cancel = new Error('Cancelled');
  const onProgress = ({ stored }) => (stored === 1 ? Promise.reject(cancel) : undefined);
  const sheet = [...manyRows(2), ['Calanus', 2, { MISSION: 'M2' }]];
  assert.is(await rejection(importRows(db, sheet, { onProgress })), cancel);
  assert.equal(await everyRecord(db), before[0]);
  await sweepImports(db);
  assert.equal([await everyRecord(db), await tables(), await versions()], before);
});

rule('an import that is killed midway lands once when it is repeated', async (db, location) => {
  await importRows(db, manyRows(1));
  const file = zooplanktonFile(manyRows(2));
  const script = fileURLToPath(new URL('../../support/stalled-import.js', import.meta.url));
  const child = spawn(process.execPath, [...process.execArgv, script, JSON.stringify(location), file]);
  await once(child.stdout, 'data');
  child.kill('SIGKILL');
  await once(child, 'exit');
  assert.equal(await values(db), [1]);

  const onProgress = ({ step }) => assert.is.not(step, 'waiting');
  const report = await importFile(db, file, { key: 'job', onProgress });
  assert.is(report.updated, 2500);
  assert.equal(await importFile(db, 'deleted since', { key: 'job' }), report);
  await sweepImports(db);
  assert.equal([await values(db), (await rowsOf(db, 'records')).length], [[2], 5000]);
});

for (const [name, key, expected] of [
  ['a second import into a mission waits for the first', undefined, { added: 0, updated: 2500, values: [2] }],
  ['a repeat that races its first attempt gives the same report', 'job', { added: 2500, updated: 0, values: [1] }],
]) {
  rule(name, async (db, location) => {
    const other = await openDatabase(location);
    let second;
    const startSecond = () =>
      new Promise((isWaiting) => {
        second = importRows(other, manyRows(2), { key, onProgress: ({ step }) => step === 'waiting' && isWaiting() });
      });
    await importRows(db, manyRows(1), { key, onProgress: midway(startSecond) });
    const { added, updated } = await second.finally(() => other.destroy());
    assert.equal({ added, updated, values: await values(db) }, expected);
  });
}

rule('an import that was taken for dead can write no more', async (db) => {
  const onProgress = midway(async () => {
    await sweepImports(db, Date.now() + 60_000);
    await importRows(db, [['Calanus', 7]]);
  });
  assert.match((await rejection(importRows(db, manyRows(1), { onProgress }))).message, 'stalled');
  assert.equal([await values(db), (await rowsOf(db, 'records')).length], [[7], 1]);
});

rule('a live import is left alone by the sweep, an undo, a rename and a deletion', async (db) => {
  const { id } = await importRows(db, manyRows(1));
  const mission = await missionOf(db);
  const onProgress = midway(async () => {
    await sweepImports(db);
    for (const change of [() => mission.undo(id), () => mission.rename('M2'), () => mission.delete()]) {
      assert.match((await rejection(change())).message, 'being imported');
    }
  });
  assert.equal(tallyOf(await importRows(db, manyRows(2), { onProgress })), {
    added: 0,
    updated: 2500,
    unchanged: 0,
    withdrawn: 0,
  });
  assert.equal(await values(db), [2]);
});

rule('a full disk is named, and leaves the data whole', async (db) => {
  await importRows(db, [['Calanus', 7]]);
  const run = (statement) => sql.raw(statement).execute(db);
  const [fill, free] =
    db.kind === 'sqlite'
      ? ['pragma max_page_count = 1', 'pragma max_page_count = 100000']
      : [
          `create function no_room() returns trigger language plpgsql as 'begin raise disk_full; end';
           create trigger no_room before insert on records execute function no_room()`,
          'drop trigger no_room on records',
        ];
  const refusal = await rejection(importRows(db, manyRows(1), { onProgress: midway(() => run(fill)) }));
  assert.match(refusal.message, 'disk is full');
  assert.equal(await values(db), [7]);
  await run(free);
  assert.is((await importRows(db, manyRows(1))).added, 2500);
});

rule('the sweep forgets old checks, but not the issues of what was imported', async (db) => {
  const twins = [
    ['Calanus', 1],
    ['Calanus', 2],
  ];
  await importRows(db, twins, { dryRun: true });
  const { id } = await importRows(db, twins);
  await sweepImports(db);
  assert.is((await rowsOf(db, 'import_issues')).length, 2);
  await sweepImports(db, Date.now() + 31 * 86_400_000);
  assert.equal(
    (await rowsOf(db, 'import_issues')).map(({ import_id }) => import_id),
    [id],
  );
});

test.run();
