// Each of these was once wrong, with no warning.
import { text } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { decodeFilter } from '../../../src/plankton/exploring/record-query.js';
import { RecordSearch } from '../../../src/plankton/exploring/record-search.js';
import { SYNTHETIC_MISSION } from '../../../src/plankton/model/mission.js';
import { exportRecords } from '../../../src/plankton/publishing/export-records.js';
import { withDatabase } from '../../support/database.js';
import {
  bottleFile,
  counts,
  everyRecord,
  importFile,
  importRows,
  mappedFile,
  missionOf,
  tallyOf,
} from '../../support/imports.js';
import { seedRecords } from '../../support/records.js';
import { rejection } from '../../support/rejection.js';

const rule = (name, body) => test(name, withDatabase(body));
const load = (db, { path, mapping }, { blanks = undefined, ...request } = {}) =>
  importFile(db, path, { options: { mission: 'M1', mapping, blanks }, ...request });
const summary = (db, ...filters) => new RecordSearch(db).summarise(filters.map(decodeFilter), { by: 'station' });
const figures = (bars) => bars.map(({ label, value, samples }) => [label, value, samples]);
const mean = async (db, taxon) => figures((await summary(db, `taxon:is:${taxon}`)).totals)[0].slice(1);
const sampleNames = async (db) => (await (await missionOf(db)).samples.all()).map(({ name }) => name);
const table = async (db, shape) =>
  parse(await text((await exportRecords(db, { format: 'csv', shape, filters: [] })).stream), { bom: true });

const stations = mappedFile('wide', { Station: 'station', Date: 'date', Acartia: 'value', Calanus: 'value' }, [
  ['HL2', '1999-04-17', 'NA', 60],
  ['HL2', '1999-04-17', '', 120],
  ['P5', '1999-05-01', 30, 0],
  ['P5', '1999-06-01', 0, 20],
  ['P5', '1999-07-01', 'NA', 'NA'],
]);

rule('a cell that was not counted stays out of means and charts, and a zero does not', async (db) => {
  await load(db, stations);
  const { totals, charts } = await summary(db, 'taxon:is:Acartia');
  assert.equal([figures(totals)[0].slice(1), figures(charts.composition)], [[15, 2], [['P5', 15, 2]]]);
  assert.ok(totals[0].notes.includes('Leaves out 2 samples in which this was not counted.'));
  const all = (await summary(db)).charts;
  assert.equal(figures(all.leadingTaxa), [
    ['Calanus', 50, 4],
    ['Acartia', 15, 2],
  ]);
  assert.equal(figures(all.composition[0].segments), [
    ['Calanus', 90, 2],
    ['Acartia', 0, 0],
  ]);
});

rule('the user can say that empty cells are zeros, and take that back', async (db) => {
  const sheet = mappedFile('wide', { Sample: 'sample', Acartia: 'value', Calanus: 'value' }, [
    ['A', '', 1],
    ['B', 30, 1],
  ]);
  await load(db, sheet, { blanks: 'zero' });
  assert.equal(await mean(db, 'Acartia'), [15, 2]);
  await load(db, sheet);
  assert.equal(await mean(db, 'Acartia'), [30, 1]);
});

rule('in a long sheet a missing taxon is a zero, unless the user says not, and never in a bottle', async (db) => {
  const roles = { Sample: 'sample', Taxon: 'taxon', Value: 'value' };
  await importFile(db, bottleFile([['Chaetoceros', 800]]));
  await load(
    db,
    mappedFile('long', roles, [
      ['A', 'Calanus', 30],
      ['B', 'Temora', 1],
    ]),
  );
  await load(db, mappedFile('long', roles, [['C', 'Temora', 1]]), { blanks: 'not-counted' });
  assert.equal(await mean(db, 'Calanus'), [15, 2]);
  assert.equal(await mean(db, 'Chaetoceros'), [800, 1]);
});

rule('two tows at one station on one day are two samples, and so is a tow in which nothing was counted', async (db) => {
  assert.is((await load(db, stations)).samples, 5);
  assert.equal(await mean(db, 'Calanus'), [50, 4]);
  assert.equal(
    (await table(db, 'matrix')).slice(1, 3).map((row) => [row[1], ...row.slice(-2)]),
    [
      ['HL2 1999-04-17', '', '60'],
      ['HL2 1999-04-17 (2)', '', '120'],
    ],
  );
  assert.is((await table(db, 'samples')).length, 1 + 5);
});

const tows = (type, extra = []) =>
  mappedFile('long', { Station: 'station', Date: 'date', Type: type, Taxon: 'taxon', Value: 'value' }, [
    ['A', '2017-08-20', 'Bongo', 'Calanus', 11.5],
    ['A', '2017-08-20', 'Bongo', 'Oithona', 3.25],
    ['B', '2017-08-21', 'Bongo', 'Calanus', 7],
    ...extra,
  ]);

rule('a corrected mapping corrects the records, and can be undone', async (db) => {
  await load(db, tows('gear'));
  const report = await load(db, tows('left_out'));
  assert.equal(tallyOf(report), { added: 3, updated: 0, unchanged: 0, withdrawn: 3 });
  assert.ok(report.issues.some(({ message }) => message.includes('replaces 2 stored samples')));
  assert.equal([await sampleNames(db), (await counts(db)).length], [['A 2017-08-20', 'B 2017-08-21'], 3]);
  await (await missionOf(db)).undo(report.id);
  assert.equal(await sampleNames(db), ['A 2017-08-20 Bongo', 'B 2017-08-21 Bongo']);
});

rule('a corrected measure takes the place of the wrong one', async (db) => {
  const sheet = tows('gear');
  await load(db, sheet);
  Object.assign(sheet.mapping.columns.at(-1), { measure: 'biomass', unit: 'mg/m3' });
  await load(db, sheet);
  assert.equal(
    (await everyRecord(db)).map(({ measure }) => measure),
    ['biomass', 'biomass', 'biomass'],
  );
});

rule('another file whose samples look like stored ones says so, and replaces them if asked', async (db) => {
  await load(db, tows('gear'));
  const edited = tows('left_out', [['C', '2017-08-22', 'Bongo', 'Calanus', 7]]);
  const check = await load(db, edited, { dryRun: true });
  assert.equal([check.alike, check.withdrawn], [{ samples: 2, records: 3 }, 0]);
  assert.ok(check.issues.some(({ message }) => /"A 2017-08-20" has the date.*"A 2017-08-20 Bongo"/.test(message)));
  assert.is((await load(db, edited, { replaceAlike: true, agreed: check })).withdrawn, 3);
  assert.equal(await sampleNames(db), ['A 2017-08-20', 'B 2017-08-21', 'C 2017-08-22']);
});

rule('a second tow at the same place and date, with counts of its own, is no look-alike', async (db) => {
  await importRows(db, [
    ['Calanus', 5],
    ['Oithona', 9],
  ]);
  const { issues } = await importRows(db, [
    ['Calanus', 5, { SAMPLEID: 'S2' }],
    ['Oithona', 8, { SAMPLEID: 'S2' }],
  ]);
  assert.equal(issues, []);
});

rule('a net and a bottle that share an id are two samples, each with its own depth and volume', async (db) => {
  await importRows(db, [['Calanus', 4]]);
  await importFile(db, bottleFile([['Chaetoceros', 800]]));
  const { samples } = await missionOf(db);
  await samples.correct({ sample: 'S1' }, { volume_filtered: 30 });
  assert.equal(
    (await samples.all()).map((it) => [
      it.name,
      it.kind,
      it.event,
      it.min_depth,
      it.max_depth,
      it.mesh,
      it.volume_filtered,
    ]),
    [
      ['S1', 'net', '1', 0, 100, 202, 30],
      ['S1', 'bottle', '7', null, null, null, null],
    ],
  );
  assert.is((await table(db, 'matrix')).length, 1 + 2);
});

rule('case and spacing never make a new taxon, though each record keeps its spelling', async (db) => {
  const typed = ['FRITILLARIA', 'Fritillaria', 'fritil laria'];
  await seedRecords(
    db,
    typed.map((taxon, at) => ({ taxon, sample: `S${at}` })),
  );
  const { taxa, charts } = await summary(db, 'taxon:is:FRITILLARIA');
  assert.equal([taxa, figures(charts.leadingTaxa)], [1, [['Fritillaria', 3, 3]]]);
  assert.equal((await table(db, 'matrix'))[0].slice(9), ['Fritillaria (individuals)']);
  assert.equal(
    (await everyRecord(db)).map(({ taxon }) => taxon),
    typed,
  );
});

rule('rows of one sample that disagree on event or depth get a warning, and the sample has neither', async (db) => {
  const { issues } = await importRows(db, [
    ['Calanus', 1],
    ['Oithona', 1, { EVENT: 2, DEPTH: 50 }],
  ]);
  assert.equal([issues.length, issues[0].row, issues[0].column], [1, 3, 'EVENT']);
  assert.match(issues[0].message, 'the event (1 on row 2, 2 on row 3) and on the depth (100 on row 2, 50 on row 3)');
  assert.match(issues[0].translations.fr, 'la profondeur (100 à la ligne 2');
  const [{ event, max_depth, disputed }] = await (await missionOf(db)).samples.all();
  assert.equal([event, max_depth, disputed], [null, null, ['event', 'min_depth', 'max_depth']]);
});

rule('a preview is out of date once other records are at stake, though they are as many', async (db) => {
  const sheet = (calanus, oithona) => [
    ['Calanus', calanus],
    ['Oithona', oithona],
  ];
  await importRows(db, sheet(1, 1));
  const agreed = await importRows(db, sheet(2, 1), { dryRun: true });
  await importRows(db, sheet(2, 9));
  assert.match((await rejection(importRows(db, sheet(2, 1), { agreed }))).message, 'has changed since');
  assert.equal(await counts(db), ['Calanus 2', 'Oithona 9']);
});

rule('an export says that it holds the synthetic cruise', async (db) => {
  await seedRecords(db, [{}, { mission: SYNTHETIC_MISSION }]);
  const exported = async (...filters) => {
    const file = await exportRecords(db, { format: 'csv', shape: 'matrix', filters: filters.map(decodeFilter) });
    return [file.fileName, file.isSynthetic];
  };
  assert.equal(await exported(), ['ringnet-matrix-with-SYNTHETIC.csv', true]);
  assert.equal(await exported('mission:is:M1'), ['M1-matrix.csv', false]);
});

test.run();
