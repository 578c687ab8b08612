import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { nearestName } from '../../../src/plankton/model/nearest-name.js';

const names = ['calanus', 'calanus glacialis', 'clausocalanus', 'ctenocalanus', 'oithona'];

test('the fewest slips win, then the longest name that it starts with', () => {
  const typed = ['clausoclanus', 'oihtona', 'xcalanus', 'calanus glacailis', 'calanus hyperboreus', 'sagitta'];
  assert.equal(
    typed.map((name) => nearestName(name, names)),
    ['clausocalanus', 'oithona', 'calanus', 'calanus glacialis', 'calanus', undefined],
  );
});

test.run();
