import { readFileSync } from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { decodeFilter } from '../../../src/plankton/exploring/record-query.js';
import { importSheet } from '../../../src/plankton/importing/import-sheet.js';
import { keepClassifications } from '../../../src/plankton/model/classifications.js';
import { exportCommunity } from '../../../src/plankton/publishing/community-tables.js';
import { ringnet } from '../../support/cli.js';
import { unzip } from '../../support/darwin-core.js';
import { withDatabase } from '../../support/database.js';
import { seedRecords } from '../../support/records.js';
import { scratchFolder } from '../../support/scratch.js';
import { csvFile } from '../../support/workbooks.js';

async function tablesIn(zip) {
  const files = await unzip(zip);
  const community = parse(files['community.csv'], { bom: true }).map((row) => row.join('|'));
  return { community, samples: parse(files['samples.csv'], { bom: true, columns: true }) };
}

const tablesOf = async (db, choice = {}, ...filters) =>
  tablesIn(await buffer((await exportCommunity(db, { filters: filters.map(decodeFilter) }, choice)).stream));

const TOWS = [
  { sample: 'S10', taxon: 'Calanus', aphia_id: 1, stage: '29', value: 3, split_fraction: 0.5, volume_filtered: 4 },
  { sample: 'S10', taxon: 'CALANUS', aphia_id: 1, stage: '30', value: 2, volume_filtered: 4 },
  { sample: 'S10', taxon: 'Calanus', aphia_id: 1, measure: 'wet_weight', value: 99, volume_filtered: 4 },
  { sample: 'S2', taxon: 'Oithona', value: 5, volume_filtered: 2, station: 'BBL_01' },
];

test(
  'has one measure, with zeros filled in, and the same rows in the samples’ table',
  withDatabase(async (db) => {
    await seedRecords(db, TOWS);
    const { community, samples } = await tablesOf(db);
    assert.equal(community, ['id|Calanus|Oithona', 'M1:S2|0|2.5', 'M1:S10|2|0']);
    assert.equal(
      samples.map(({ id, station, unit }) => [id, station, unit]),
      [
        ['M1:S2', 'BBL_01', 'ind/m3'],
        ['M1:S10', 'HL_02', 'ind/m3'],
      ],
    );
    assert.equal((await tablesOf(db, { total: 'count' }, 'stage:is:29')).community, [
      'id|Calanus',
      'M1:S2|0',
      'M1:S10|6',
    ]);
  }),
);

test(
  'what was not counted stays empty: a blank of a wide sheet, and a net’s taxon in a bottle of the same name',
  withDatabase(async (db) => {
    const rows = [
      ['Sample', 'Date', 'Acartia tonsa (ind/m3)', 'Temora longicornis (ind/m3)'],
      ['W1', '2024-05-01', 'NA', 2],
      ['W2', '2024-05-02', 0, 3],
    ];
    const options = { mission: 'W', autoMap: true };
    await importSheet(db, { file: { name: 'wide.csv', path: csvFile(rows) }, userId: 1, options });
    assert.equal((await tablesOf(db)).community, ['id|Acartia tonsa|Temora longicornis', 'W:W1||2', 'W:W2|0|3']);

    await seedRecords(db, [
      { sample_kind: 'net', taxon: 'Calanus' },
      { sample_kind: 'bottle', taxon: 'Tripos' },
    ]);
    assert.equal((await tablesOf(db, { total: 'count' })).community, [
      'id|Calanus|Tripos',
      'M1:S1|1|',
      'M1:S1:bottle||1',
    ]);
  }),
);

test(
  'the command rolls it up, and names the measures that there are',
  withDatabase(async (db, { data, databaseUrl = '' }) => {
    await seedRecords(db, TOWS);
    await keepClassifications(db, [{ aphia_id: 1, name: 'Calanus', family: 'Calanidae' }]);
    const out = path.join(scratchFolder(), 'out.zip');
    const run = (...flags) =>
      ringnet(['export', '--community', '--data', data, '--out', out, ...flags], {
        env: { DATABASE_URL: databaseUrl },
      });
    await run('--rank', 'family', '--measure', 'count');
    assert.equal((await tablesIn(readFileSync(out))).community, [
      'id|Calanidae|Oithona (unclassified)',
      'M1:S2|0|5',
      'M1:S10|8|0',
    ]);
    assert.match((await run('--measure', 'biomass')).stderr, 'They have count, count-per-m3, wet_weight.');
  }),
);

test.run();
