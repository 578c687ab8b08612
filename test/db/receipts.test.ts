import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Receipts } from '../../src/db/receipts.js';
import { HxActionView, hxAction, reply } from '../../src/hx/index.js';
import { testClient } from '../../src/hx/testing.js';
import { withDatabase } from '../support/database.js';
import { hxApp } from '../support/hx-app.js';
import { seedTodos, storedTodos } from '../support/todos.js';

/** Each call is a router of its own, as another process would be. */
function send(db, action: 'add' | 'addThenFail') {
  class View extends HxActionView {
    static path = '/';
    page = () => '';

    @hxAction('post')
    async add() {
      await seedTodos({ db }, ['a']);
      return reply(String(Math.random()));
    }

    @hxAction('post')
    async addThenFail(): Promise<never> {
      await seedTodos({ db }, ['a', 'b']);
      throw new Error('too late');
    }
  }
  const app = hxApp(View, { receipts: new Receipts(db), report: () => {} });
  return testClient(View, app, { headers: { 'Idempotency-Key': 'key' } }).actions[action]();
}

test(
  'repeats that race through different routers write once, and get one reply',
  withDatabase(async (db) => {
    const replies = await Promise.all(Array.from({ length: 5 }, () => send(db, 'add')));
    assert.is(new Set(replies.map(({ status, html }) => `${status} ${html}`)).size, 1);
    assert.equal((await storedTodos({ db })).open, ['a']);
  }),
);

test(
  'an action that throws leaves the database unchanged',
  withDatabase(async (db) => {
    assert.is((await send(db, 'addThenFail')).status, 500);
    assert.equal((await storedTodos({ db })).open, []);
    assert.equal(await db.selectFrom('receipts').selectAll().execute(), []);
  }),
);

test(
  'an expired key can be used again, and is swept',
  withDatabase(async (db) => {
    const expire = () => db.updateTable('receipts').set({ expires_at: 1 }).execute();
    const sweep = () => new Receipts(db).forgetExpired().then(() => db.selectFrom('receipts').selectAll().execute());
    await send(db, 'add');
    await expire();
    await send(db, 'add');
    assert.equal((await storedTodos({ db })).open, ['a', 'a']);
    assert.is((await sweep()).length, 1);
    await expire();
    assert.is((await sweep()).length, 0);
  }),
);

test.run();
