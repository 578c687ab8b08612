import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { writeInBrowser } from './browser.js';

test('60 writes from two tabs, among failures, offline spells, reloads and a kill, leave the expected list', async () => {
  const every = { spell: 30, switch: 15, reload: 20, kill: 60 };
  const { failed, spells, switches, reloads, kills } = await writeInBrowser({ writes: 60, seed: 'short', every });
  assert.equal([spells, switches, reloads, kills], [2, 4, 3, 1]);
  assert.ok(failed > 10);
});

test.run();
