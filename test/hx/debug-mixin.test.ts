import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { HxActionView, HxDebugMixin, hxAction, reply } from '../../src/hx/index.js';
import { testClient } from '../../src/hx/testing.js';
import { hxApp, whileServing } from '../support/hx-app.js';
import { withServer } from '../support/server.js';
import { tusClient } from '../support/tus.js';

function viewWith(fields) {
  const state = { runs: 0 };
  class View extends HxDebugMixin(HxActionView) {
    static path = '/';
    page = () => 'page';

    constructor() {
      super();
      Object.assign(this, fields);
    }

    @hxAction('post')
    act() {
      state.runs++;
      return reply();
    }
  }
  return { View, state };
}

/** The statuses of some calls, with 0 for a dropped connection, and how often the action ran. */
async function tryOut({ fields = {}, cookie = '', dev = true, calls = 1 }) {
  const { View, state } = viewWith(fields);
  const statuses = [];
  await whileServing(hxApp(View, { dev }), async (url) => {
    const client = testClient(View, url, { headers: { Cookie: `hx-debug=${cookie}` } });
    while (statuses.length < calls) statuses.push((await client.actions.act().catch(() => ({ status: 0 }))).status);
    assert.is((await client.page()).status, 200);
  });
  return { statuses, runs: state.runs };
}

test('a flaky gateway fails a fifth of the requests, before they run', async () => {
  const { statuses, runs } = await tryOut({ fields: { simulateFlakyGateway: true, simulationSeed: 'a' }, calls: 400 });
  const failed = statuses.filter((status) => status === 504).length;
  assert.ok(failed > 60 && failed < 100, String(failed));
  assert.is(runs, 400 - failed);
});

test('a lost reply fails after the write', async () => {
  assert.equal(await tryOut({ cookie: 'simulateLostReply=on&failureRate=1' }), { statuses: [504], runs: 1 });
});

test('a dropped connection comes before the write or after it', async () => {
  const cookie = 'simulateDroppedConnection=on&failureRate=1&simulationSeed=b';
  const { statuses, runs } = await tryOut({ cookie, calls: 20 });
  assert.equal(new Set(statuses), new Set([0]));
  assert.ok(runs > 0 && runs < 20);
});

test('a seed repeats a run', async () => {
  const run = (seed, number) =>
    tryOut({ cookie: `simulateFlakyGateway=on&failureRate=0.5&simulationSeed=${seed}&run=${number}`, calls: 30 });
  const first = await run('c', 1);
  assert.equal(await run('c', 2), first);
  assert.not.equal(await run('d', 3), first);
});

test('a slow response holds up no other request', async () => {
  const { View } = viewWith({ slowResponseTime: 2 });
  const { actions } = testClient(View, hxApp(View, { dev: true }));
  const order = [];
  const slow = actions
    .act({}, { headers: { Cookie: 'hx-debug=simulateSlowResponse=on' } })
    .then(() => order.push('slow'));
  await Promise.all([slow, actions.act().then(() => order.push('other'))]);
  assert.equal(order, ['other', 'slow']);
});

test('outside dev mode neither a field nor the cookie turns anything on', async () => {
  const fields = { simulateSlowResponse: true, slowResponseTime: 3600, simulateFlakyGateway: true, failureRate: 1 };
  const cookie = 'simulateDroppedConnection=on&failureRate=1';
  assert.equal(await tryOut({ fields, cookie, dev: false }), { statuses: [204], runs: 1 });
});

test('offline, nothing runs', async () => {
  assert.equal(await tryOut({ cookie: 'simulateOffline=on', calls: 2 }), { statuses: [0, 0], runs: 0 });
});

test(
  'the faults reach uploads',
  withServer(
    async ({ url }) => {
      const [good, over] = [tusClient(url), (faults) => tusClient(url, { Cookie: `hx-debug=failureRate=1&${faults}` })];
      const address = (await good.begin('counts.csv', 1000)).headers.get('Location');
      const append = (faults, at, bytes) =>
        over(faults)
          .append(address, at, 'a'.repeat(bytes))
          .then(
            ({ status }) => status,
            () => 0,
          );
      assert.equal(
        [await append('simulateFlakyGateway=on', 0, 10), await append('simulateOffline=on', 0, 10)],
        [504, 0],
      );
      assert.is(await good.received(address), 0);
      assert.is(await append('simulateLostReply=on', 0, 10), 0);
      assert.is(await good.received(address), 10);
      const start = performance.now();
      assert.is(await append('simulateLowBandwidth=on&bandwidth=2', 10, 600), 204);
      assert.ok(performance.now() - start > 250);
    },
    { dev: true },
  ),
);

test.run();
