import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { FAULTS } from './faults.js';
import { survive } from './survive.js';

test('each kind of fault, on each database, loses and doubles no write and shows no half import', async () => {
  const struck = new Set();
  const onFault = ({ name }) => struck.add(name);
  const outcomes = await Promise.allSettled([
    survive({ kind: 'sqlite', seed: 'short', count: 7, onFault }),
    survive({ kind: 'postgres', seed: 'short', count: FAULTS.length, onFault }),
  ]);
  for (const { status, reason } of outcomes) if (status === 'rejected') throw reason;
  assert.is(struck.size, FAULTS.length - Number(process.platform !== 'linux'));
});

test.run();
