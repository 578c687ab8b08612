import { setTimeout as sleep } from 'node:timers/promises';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { z } from 'zod';
import { HxActionView, HxError, hxAction, type Input, MemoryReceipts, reply } from '../../src/hx/index.js';
import { testClient } from '../../src/hx/testing.js';
import { hxApp } from '../support/hx-app.js';

const Add = z.object({ amount: z.int(), sheet: z.file().optional() });

function counter(options = {}) {
  const state = { total: 0, isBroken: false };
  class CounterView extends HxActionView {
    static path = '/';
    page = () => '';

    @hxAction('post', Add)
    async add({ amount }: Input<typeof Add>) {
      await sleep(5);
      if (state.isBroken) throw new HxError('Not now.');
      state.total += amount;
      return reply(String(state.total)).trigger('added');
    }
  }
  const app = hxApp(CounterView, { owner: (ctx) => ctx.get('User'), ...options });
  const add = (values, key, User = 'ann') =>
    testClient(CounterView, app).actions.add(values, { headers: { 'Idempotency-Key': key, User } });
  return { state, add };
}

test('repeats get the first reply and write nothing, also when they race', async () => {
  const { state, add } = counter();
  const replies = await Promise.all(Array.from({ length: 5 }, () => add({ amount: 2 }, 'a')));
  replies.push(await add({ amount: 2 }, 'a'));
  for (const { html, events } of replies) assert.equal([html, events], ['2', { added: {} }]);
  assert.is(state.total, 2);
});

test('the same key with other input is refused, down to the bytes of a file', async () => {
  const { state, add } = counter();
  const sheet = (text) => new File([text], 'tow.csv');
  await add({ amount: 1, sheet: sheet('a') }, 'a');
  assert.is((await add({ amount: 1, sheet: sheet('a') }, 'a')).status, 200);
  assert.is((await add({ amount: 1, sheet: sheet('b') }, 'a')).status, 422);
  assert.match((await add({ amount: 2, sheet: sheet('a') }, 'a')).html, 'already used with other input');
  assert.is(state.total, 1);
});

test("one user's key is not another's", async () => {
  const { add } = counter();
  await add({ amount: 1 }, 'a');
  assert.is((await add({ amount: 1 }, 'a', 'bob')).html, '2');
});

test('a failure uses up no key', async () => {
  const { state, add } = counter();
  state.isBroken = true;
  assert.is((await add({ amount: 1 }, 'a')).status, 400);
  state.isBroken = false;
  assert.is((await add({ amount: 1 }, 'a')).html, '1');
});

test('a form without JavaScript carries its key in a field', async () => {
  const { state, add } = counter();
  for (const key of ['a', 'a', 'b']) await add({ amount: 1, '_idempotency-key': key }, '');
  assert.is(state.total, 2);
});

test('keys expire', async () => {
  const { add } = counter({ receipts: new MemoryReceipts({ lifetime: 0 }) });
  await add({ amount: 1 }, 'a');
  assert.is((await add({ amount: 1 }, 'a')).html, '2');
});

test("a write that lost to its twin, and cannot read the twin's receipt, is told to try again", async () => {
  let hasLost = false;
  const receipts = {
    async find() {
      if (hasLost) throw new HxError('The database is not answering.', { status: 503 });
    },
    async keep() {
      hasLost = true;
      throw new Error('duplicate key');
    },
  };
  assert.is((await counter({ receipts }).add({ amount: 1 }, 'a')).status, 503);
});

test.run();
