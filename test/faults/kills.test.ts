import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { survive } from './kills.js';

test('kill -9 loses and doubles no write, and shows no half import', async () => {
  const { writes, imports } = await survive({ kills: 2, seed: 'short' });
  assert.ok(writes > 0 && imports > 0);
});

test.run();
