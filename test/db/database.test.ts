import { setTimeout as sleep } from 'node:timers/promises';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openDatabase } from '../../src/db/open.js';
import { emptyLocation, withDatabase } from '../support/database.js';
import { rejection } from '../support/rejection.js';

const add = (db, name) => db.insertInto('users').values({ name }).execute();
const names = async (db) =>
  (await db.selectFrom('users').select('name').where('id', '>', 1).orderBy('id').execute()).map(({ name }) => name);

test(
  'work that throws leaves nothing behind, and drops its follow-ups',
  withDatabase(async (db) => {
    const followed = [];
    const error = await rejection(
      db.atomically(async () => {
        await add(db, 'outer');
        await db.atomically(() => add(db, 'inner'));
        await db.afterCommit(async () => followed.push('dropped'));
        assert.equal(await names(db), ['outer', 'inner']);
        throw new Error('changed my mind');
      }),
    );
    assert.is(error.message, 'changed my mind');
    assert.equal([await names(db), followed], [[], []]);
  }),
);

test(
  'no lock is held before the first write',
  withDatabase(async (db) => {
    let release;
    const slow = db.atomically(async () => {
      await names(db);
      await new Promise((resolve) => (release = resolve));
      await add(db, 'slow');
    });
    while (!release) await sleep(1);
    await add(db, 'quick');
    release();
    await slow;
    assert.equal(await names(db), ['quick', 'slow']);
  }),
);

test(
  'scans and follow-ups see only what is committed',
  withDatabase(async (db) => {
    const seen = [];
    await db.atomically(async () => {
      await add(db, 'new');
      await db.afterCommit(async () => seen.push(await names(db.scans)));
      seen.push(await names(db.scans));
    });
    assert.equal(seen, [[], ['new']]);
  }),
);

test(
  'separate work outlives a rollback, and is an error once it could only wait for ever',
  withDatabase(async (db) => {
    const error = await rejection(
      db.atomically(async () => {
        await db.separately(() => add(db, 'kept'));
        await add(db, 'undone');
        await db.separately(() => add(db, 'too late'));
      }),
    );
    assert.match(error.message, 'before the first write');
    assert.equal(await names(db), ['kept']);
  }),
);

test('handles that open at once migrate once, and take turns at exclusive work', async () => {
  const location = await emptyLocation();
  const handles = await Promise.all([1, 2, 3].map(() => openDatabase(location)));
  const addNext = (db) =>
    db.exclusively('numbering', async () => {
      const { length } = await names(db);
      await sleep(5);
      await add(db, String(length));
    });
  await Promise.all([...handles, ...handles].map(addNext));
  assert.equal(await names(handles[0]), ['0', '1', '2', '3', '4', '5']);
  await Promise.all(handles.map((db) => db.destroy()));
});

test(
  'a database that a later release has changed is refused, with the remedy',
  withDatabase(async (db, location) => {
    await db.insertInto('kysely_migration').values({ name: '999-later', timestamp: '2099-01-01T00:00:00Z' }).execute();
    assert.match((await rejection(openDatabase(location))).message, 'Update Ringnet');
  }),
);

test.run();
