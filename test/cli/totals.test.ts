import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openDatabase } from '../../src/db/open.js';
import { SYNTHETIC_MISSION } from '../../src/plankton/model/mission.js';
import { ringnet, spawnRingnet } from '../support/cli.js';
import { importRows } from '../support/imports.js';
import { seedRecords } from '../support/records.js';
import { scratchFolder } from '../support/scratch.js';

const data = scratchFolder();
const run = (...args) => ringnet([...args, '--data', data]);

test.before(async () => {
  const db = await openDatabase({ data });
  const cells = { measure: 'concentration', unit: 'cells/L' };
  await importRows(db, [['Calanus', 3, { SAMPLEID: 'S10' }]]);
  await seedRecords(db, [
    { ...cells, sample: 'S2', value: 30, time: '06:30', depth: '50-10', volume_filtered: 2 },
    { ...cells, sample: 'S3', taxon: 'Oithona' },
    { mission: SYNTHETIC_MISSION, value: 1000 },
  ]);
  await db.destroy();
});

test('a reader that stops early, as `head` does, is no failure', async () => {
  const child = spawnRingnet(['totals', '--mission', 'M1', '--data', data]);
  child.stdout.destroy();
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  assert.not.match(stderr, 'EPIPE');
  assert.is(code, 0);
});

test('totals --json gives each sum and mean, with its samples', async () => {
  const { stdout, stderr } = await run('totals', '--mission', 'm1', '--filter', 'taxon:contains:calanus', '--json');
  assert.equal(
    JSON.parse(stdout).map(({ measure, unit, kind, value, samples }) => [measure, unit, kind, value, samples]),
    [
      ['count', null, 'sum', 6, 1],
      ['concentration', 'cells/L', 'mean', 15, 2],
    ],
  );
  assert.is(stderr, '');
});

test('totals says when its figures include the synthetic cruise', async () => {
  const { stdout, stderr } = await run('totals');
  assert.match(stdout, 'Total individuals: 1006 in 2 samples.');
  assert.match(stderr, '1 made-up record');
});

test('export --samples writes a line for each sample, as people number them', async () => {
  const { stdout, stderr } = await run('export', '--samples', '--filter', 'taxon:contains:calanus');
  assert.equal(
    parse(stdout, { bom: true }).map((row) => row.join()),
    [
      'mission,sample,kind,station,event,date,time,latitude,longitude,min_depth,max_depth,volume_filtered,gear,mesh,records',
      'M1,S2,other,HL_02,,2024-04-03,06:30,,,10,50,2,,,1',
      'M1,S10,net,HL_02,1,2024-04-03,,,,0,100,,202,202,1',
      `${SYNTHETIC_MISSION},S1,other,HL_02,,2024-04-03,,,,,,,,,1`,
    ],
  );
  assert.match(stderr, 'a synthetic cruise');
});

test.run();
