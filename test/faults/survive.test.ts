import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { FAULTS } from './faults.js';
import { survive } from './survive.js';

const ON_SQLITE = /kill a server|kill the worker|past its leases|fill the disk|users/;

test('each kind of fault, on one database or the other, loses and doubles no write and shows no half import', async () => {
  const struck = new Set();
  const runs = ['sqlite', 'postgres'].map((kind) => {
    const among = FAULTS.filter(({ name }) => ON_SQLITE.test(name) === (kind === 'sqlite'));
    return survive({ kind, among, count: among.length, seed: 'short', onFault: ({ name }) => struck.add(name) });
  });
  for (const { status, reason } of await Promise.allSettled(runs)) if (status === 'rejected') throw reason;
  assert.is(struck.size, FAULTS.length - Number(process.platform !== 'linux'));
});

test.run();
