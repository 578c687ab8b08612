import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fuzzReaders } from './fuzz.js';

test('each damaged file is read or refused, within the cap on memory', async () => {
  for (const [kind, { read, refused }] of Object.entries(await fuzzReaders({ first: 1, count: 420 }))) {
    assert.ok(read > 0 && refused > 0, `${kind}: ${read} read, ${refused} refused`);
  }
});

test.run();
