import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openHandle } from '../../src/db/sqlite/driver.js';
import { scratchFolder } from '../support/scratch.js';

test('a driver that cannot be loaded is refused with the command that mends it', () => {
  const nativeBinding = path.join(scratchFolder(), 'unbuilt.node');
  writeFileSync(nativeBinding, '');
  assert.throws(() => openHandle('', { nativeBinding }), /npm rebuild better-sqlite3/);
});

test.run();
