import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { writeSyntheticCruise } from '../../../src/plankton/reading/synthetic-cruise.js';
import { readSheet } from '../../support/readings.js';
import { scratchFolder } from '../../support/scratch.js';

async function cruise(options = {}) {
  const file = path.join(scratchFolder(), 'cruise.xlsx');
  await writeSyntheticCruise(file, options);
  return readSheet(file);
}

test('is a clean zooplankton sheet that says it is synthetic', async () => {
  const { preview, records, issues } = await cruise();
  assert.equal(issues, []);
  assert.equal(
    [preview.layout, preview.headers.length, preview.missions],
    ['azmp-zooplankton', 20, ['SYNTHETIC-2024']],
  );
  assert.is(new Set(records.map(({ station }) => station)).size, 18);
  assert.is(new Set(records.map(({ date }) => date)).size, 9);
  assert.ok(records.some(({ value, comment }) => value === null && comment === 'too much jelly'));
});

test('has as many rows as asked for, each with an identity of its own', async () => {
  const { records, rows } = await cruise({ rows: 1234 });
  assert.is(rows, 1234);
  assert.is(new Set(records.map((r) => [r.sample, r.taxon, r.stage, r.size_fraction, r.measure].join())).size, 1234);
});

test('follows its seed', async () => {
  const values = async (seed) => (await cruise({ rows: 40, seed })).records.map(({ value }) => value);
  assert.equal(await values(7), await values(7));
  assert.not.equal(await values(7), await values(8));
});

test.run();
