import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Missions } from '../../../src/plankton/model/missions.js';
import { Samples } from '../../../src/plankton/model/samples.js';
import { loadStationSheet } from '../../../src/plankton/reading/lists/station-sheet.js';
import { withDatabase } from '../../support/database.js';
import { everyRecord, importRows } from '../../support/imports.js';
import { seedRecords } from '../../support/records.js';
import { rejection } from '../../support/rejection.js';
import { csvFile } from '../../support/workbooks.js';

const rule = (name, body) => test(name, withDatabase(body));
const load = (db, rows, options) => loadStationSheet(db, 1, { path: csvFile(rows), name: 'stations.csv' }, options);
const details = async (db) =>
  (await everyRecord(db)).map((it) => [it.date, it.latitude, it.longitude, it.volume_filtered]);
const DAY = '2024-04-03';

rule('a correction settles a disputed date, outlasts a re-import, and can be cleared', async (db) => {
  const rows = [
    ['Calanus', 1],
    ['Oithona', 1, { DATE: '2024-04-04' }],
  ];
  await importRows(db, rows);
  const samples = new Samples(db, 1);
  const asRead = await samples.get({ sample: 'S1' });
  assert.equal([asRead.records, asRead.station, asRead.date, asRead.disputed], [2, 'HL_02', null, ['date']]);
  await samples.correct({ sample: 'S1' }, { date: DAY, latitude: 0, longitude: -63.5 });
  const corrected = await samples.get({ sample: 'S1' });
  assert.equal([corrected.date, corrected.disputed], [DAY, []]);
  assert.is((await importRows(db, rows)).unchanged, 2);
  assert.equal(await samples.all(), [corrected]);
  assert.equal(await details(db), [
    [DAY, 0, -63.5, null],
    [DAY, 0, -63.5, null],
  ]);
  await samples.correct({ sample: 'S1' }, {});
  assert.equal(await samples.get({ sample: 'S1' }), asRead);
});

rule('a correction that cannot be right is refused', async (db) => {
  await seedRecords(db, [{}]);
  for (const [sample, given, cause] of [
    ['S1', { latitude: 44 }, 'longitude too'],
    ['S1', { latitude: 91, longitude: 0 }, '-90 to 90'],
    ['S1', { date: '2023-02-29' }, 'YYYY-MM-DD'],
    ['S1', { volume_filtered: 0 }, 'above 0'],
    ['S9', {}, 'S9'],
  ]) {
    assert.match((await rejection(new Samples(db, 1).correct({ sample }, given))).message, cause);
  }
});

rule('samples come a page at a time', async (db) => {
  await seedRecords(db, [
    ...Array.from({ length: 70 }, (_, index) => ({ sample: `S${index}` })),
    { mission: 'M2', sample: 'other' },
  ]);
  const first = await new Samples(db, 1).page({ unfit: false, page: 1 });
  const second = await new Samples(db, 1).page({ unfit: false, page: 9 });
  assert.equal([first.samples.length, second.samples.length, second.page, second.pages], [50, 20, 2, 2]);
  assert.is(new Set([...first.samples, ...second.samples].map(({ name }) => name)).size, 70);
});

rule('a tally follows the corrections', async (db) => {
  await seedRecords(db, [{ date: DAY }, { date: '2031-01-01' }, { sample: 'S2', date: '2024-04-05' }]);
  await new Samples(db, 1).correct({ sample: 'S1' }, { date: DAY, latitude: 44, longitude: -63 });
  const tally = { samples: 2, unfit: 1, firstDate: DAY, lastDate: '2024-04-05' };
  assert.equal((await new Missions(db).list())[0].tally, tally);
});

rule('a station sheet fills in samples, in the units of its headers', async (db) => {
  await seedRecords(db, [{}, { sample: 'S2' }, { mission: 'M2' }]);
  await new Samples(db, 1).correct({ sample: 'S2' }, { volume_filtered: 12 });
  const report = await load(db, [
    ['Station log'],
    ['Cruise', 'SAMPLEID', 'Date', 'Lat', 'Longitude (°W)', 'Volume filtered (L)'],
    ['m1', 'S1', '23/04/2024', `44°15'N`, 63.5, 30500],
    ['M1', 'S2', '', 45, -62, ''],
    ['M1', 'S9', '', 45, 62, ''],
    ['M2', 'S1', '', 1, 1, 1],
  ]);
  assert.equal([report.loaded, report.issues.map(({ row }) => row)], [2, [5, 6]]);
  assert.equal(await details(db), [
    ['2024-04-23', 44.25, -63.5, 30.5],
    [DAY, 45, -62, 12],
    [DAY, null, null, null],
  ]);
});

rule('a station gives its position to all of its samples, but a volume only to a single one', async (db) => {
  await seedRecords(db, [{}, { sample: 'S2' }, { sample: 'S3', station: 'BBL_01' }]);
  const report = await load(db, [
    ['STN', 'Latitude', 'Longitude', 'Volume (m³)'],
    ['HL_02', 44, -63, 30],
    ['bbl_01', 43, -65, 20],
  ]);
  assert.match(report.issues[0].message, 'several samples');
  assert.equal(await details(db), [
    [DAY, 44, -63, null],
    [DAY, 44, -63, null],
    [DAY, 43, -65, 20],
  ]);
});

rule('a station sheet with any error changes nothing', async (db) => {
  await seedRecords(db, [{}, { sample: 'S2' }]);
  const report = await load(db, [
    ['Sample', 'Lat', 'Lon'],
    ['S1', 44, -63],
    ['S1', 45, -63],
    ['S2', 4415.2, -63],
    ['S2', 44, ''],
  ]);
  assert.equal(
    [report.loaded, report.issues.map(({ row, column }) => `${row} ${column}`)],
    [0, ['3 Lat', '4 Lat', '5 Lon']],
  );
  assert.match(
    (
      await rejection(
        load(db, [
          ['Sample', 'Notes'],
          ['S1', 'calm'],
        ]),
      )
    ).message,
    'needs a column',
  );
  assert.match(
    (
      await rejection(
        load(db, [
          ['Sample', 'Date'],
          ['S9', DAY],
        ]),
      )
    ).message,
    'no sample "S9"',
  );
  assert.equal(await details(db), [
    [DAY, null, null, null],
    [DAY, null, null, null],
  ]);
});

rule('an ambiguous date in a station sheet waits for its order', async (db) => {
  await seedRecords(db, [{}]);
  const rows = [
    ['Sample', 'Date'],
    ['S1', '05/06/2024'],
  ];
  assert.match((await load(db, rows)).issues[0].message, 'ambiguous');
  await load(db, rows, { dateOrder: 'mdy' });
  assert.is((await everyRecord(db))[0].date, '2024-05-06');
});

test.run();
