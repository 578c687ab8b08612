import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { writeXlsx } from '../../../src/plankton/publishing/xlsx.js';
import { rejection } from '../../support/rejection.js';

test('refuses a table that no sheet can hold', () => {
  assert.throws(() => writeXlsx({ header: ['a'], rowCount: 1_048_576, rows: [] }), /1,048,575 rows.*as CSV/);
  assert.throws(() => writeXlsx({ header: Array(16_385).fill('a'), rowCount: 0, rows: [] }), /16,384 columns/);
});

test('fails when its rows do, even before anyone reads it', async () => {
  function* rows() {
    yield [1];
    throw new Error('The database has gone.');
  }
  const file = writeXlsx({ header: ['a'], rowCount: 2, rows: rows() });
  await new Promise((resolve) => file.on('close', resolve));
  const error = await rejection(buffer(file));
  assert.is(error.message, 'The database has gone.');
});

test('stops reading rows when the download is given up', async () => {
  const ended = new EventTarget();
  function* endless() {
    try {
      for (let index = 0; ; index++) yield [index];
    } finally {
      ended.dispatchEvent(new Event('end'));
    }
  }
  const stopped = once(ended, 'end');
  const file = writeXlsx({ header: ['a'], rowCount: 1, rows: endless() });
  await once(file, 'readable');
  file.destroy();
  assert.ok(await stopped);
});

test.run();
