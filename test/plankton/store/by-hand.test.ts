import { randomBytes } from 'node:crypto';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { RecordSearch } from '../../../src/plankton/exploring/record-search.js';
import { RecordHistory } from '../../../src/plankton/model/record-history.js';
import { fingerprintOf } from '../../../src/plankton/model/sample.js';
import { Taxa } from '../../../src/plankton/model/taxa.js';
import { TaxonList } from '../../../src/plankton/model/taxon-list.js';
import { withDatabase } from '../../support/database.js';
import { counts, everyRecord, importRows, missionOf, tallyOf } from '../../support/imports.js';
import { seedRecords } from '../../support/records.js';
import { rejection } from '../../support/rejection.js';

const rule = (name, body) => test(name, withDatabase(body));
const sheet = (calanus) => [
  ['Calanus', calanus],
  ['Oithona', 2],
];
const recount = { recordId: 1, reason: 'Recounted', taxon: 'Calanus', value: 7, split_fraction: 0.5 };
const taxonNamed = async (db, name) =>
  new Taxa(db).get((await new RecordSearch(db).taxa()).find((taxon) => taxon.name === name).id);
const tallies = async (db) =>
  (await new RecordSearch(db).taxa()).map(({ name, records, samples, spellings }) => [
    name,
    records,
    samples,
    ...spellings,
  ]);

rule('a correction is a revision, which outlasts the same sheet but not a new value', async (db) => {
  await importRows(db, sheet(1));
  const history = new RecordHistory(db);
  await history.correct(1, recount);
  const [latest] = (await history.of(1)).versions;
  assert.equal([latest.reason, latest.changes], ['Recounted', [{ field: 'value', before: 1, after: 7 }]]);
  assert.equal(
    (await (await missionOf(db)).history()).map(({ reason }) => reason),
    ['Recounted', null],
  );
  assert.is((await importRows(db, sheet(1))).unchanged, 2);
  assert.equal(await counts(db), ['Calanus 7', 'Oithona 2']);
  const { issues } = await importRows(db, sheet(3));
  assert.match(issues[0].message, '1 record that was corrected or withdrawn by hand');
  assert.equal(await counts(db), ['Calanus 3', 'Oithona 2']);
});

rule('a sheet that catches up with a corrected name does not count it twice', async (db) => {
  await importRows(db, [['Calnus', 7, { NCODE: '' }]]);
  await new RecordHistory(db).correct(1, recount);
  const report = await importRows(db, [['Calanus', 7, { NCODE: '' }]], { keepExisting: true });
  assert.equal([tallyOf(report).unchanged, await counts(db)], [1, ['Calanus 7']]);
});

rule('a correction needs a reason, a change, and the version that was shown', async (db) => {
  await importRows(db, sheet(1));
  const refusal = async (changes) =>
    (await rejection(new RecordHistory(db).correct(1, { ...recount, ...changes }))).message;
  assert.match(await refusal({ reason: ' ' }), 'Say why');
  assert.match(await refusal({ value: -1 }), '0 or more');
  assert.match(await refusal({ value: '1,500' }), 'no thousands separator');
  assert.match(await refusal({ value: 1 }), 'already says');
  await importRows(db, sheet(5));
  assert.match(await refusal({}), 'changed since it was shown');
});

rule('withdrawn records are listed, by hand or by a sheet, until they are restored', async (db) => {
  await importRows(db, [...sheet(1), ['Temora', 3, { SAMPLEID: 'S2' }]]);
  const [history, mission] = [new RecordHistory(db), await missionOf(db)];
  const withdrawn = async () => (await history.withdrawnFrom(1, 1)).records.map(({ taxon, reason }) => [taxon, reason]);
  await importRows(db, [['Calanus', 1]]);
  await history.withdraw(1, { recordId: 3, reason: 'Jar broke' });
  assert.equal(await withdrawn(), [
    ['Temora', 'Jar broke'],
    ['Oithona', null],
  ]);
  assert.is((await mission.samples.all()).length, 1);
  await history.restore(1, { recordId: 3, reason: 'Another jar' });
  assert.equal([await withdrawn(), (await mission.samples.all()).length], [[['Oithona', null]], 2]);
});

rule('a merge holds across missions and for later sheets, and is undone', async (db) => {
  await importRows(db, [
    ['Calanus', 1],
    ['Calnus', 2],
    ['CALNUS', 4, { MISSION: 'M2' }],
  ]);
  const { id, kind } = await (await taxonNamed(db, 'Calnus')).rename('calanus', 1);
  await importRows(db, [['Calnus', 8, { SAMPLEID: 'S2' }]]);
  assert.equal([kind, await tallies(db)], ['merge', [['Calanus', 4, 3, 'CALNUS', 'Calnus']]]);
  assert.equal(await counts(db), ['Calanus 1', 'Calanus 2', 'Calanus 4', 'Calanus 8']);
  await new Taxa(db).undo(id);
  assert.equal(await tallies(db), [
    ['Calanus', 1, 1],
    ['Calnus', 3, 3, 'CALNUS'],
  ]);
  assert.match((await rejection(new Taxa(db).undo(id))).message, 'already been undone');
});

rule('a corrected name finds its AphiaID, and changes are undone in an order that is safe', async (db) => {
  await seedRecords(db, [{ taxon: 'Temroa' }, { taxon: 'Oithona' }]);
  await new TaxonList(db).replace('taxa.csv', [{ name: 'Temora', code: null, aphia_id: 104241 }]);
  const renaming = await (await taxonNamed(db, 'Temroa')).rename('Temora', 1);
  assert.equal([renaming.kind, (await everyRecord(db))[0].aphia_id], ['rename', 104241]);
  assert.equal((await importRows(db, [['Temroa', 1, { SAMPLEID: 'S2' }]])).issues, []);
  const merging = await (await taxonNamed(db, 'Temora')).rename('Oithona', 1);
  assert.match((await rejection(new Taxa(db).undo(renaming.id))).message, 'Undo the later change');
  for (const { id } of [merging, renaming]) await new Taxa(db).undo(id);
  assert.equal(await counts(db), ['Oithona 1', 'Temroa 1', 'Temroa 1']);
});

rule('names beyond ASCII match the list, and sort, alike on both databases', async (db) => {
  await seedRecords(db, [{ taxon: 'Échinodermes' }, { taxon: 'ŒUFS' }, { taxon: 'Fritillaria' }]);
  const listed = [
    ['œufs', 1],
    ['échinodermes', 1806],
  ].map(([name, aphia_id]) => ({ name, code: null, aphia_id }));
  await new TaxonList(db).replace('taxa.csv', listed);
  assert.equal(
    (await everyRecord(db)).map(({ aphia_id }) => aphia_id),
    [1806, 1, null],
  );
  assert.equal(
    (await tallies(db)).map(([name]) => name),
    ['Échinodermes', 'Fritillaria', 'ŒUFS'],
  );
});

rule('samples sort as people number them, and one with a very long name can be corrected', async (db) => {
  const long = `T${randomBytes(3000).toString('base64url')}`;
  await seedRecords(
    db,
    ['S10', long, 's9', 'S009b'].map((sample) => ({ sample })),
  );
  const { samples } = await missionOf(db);
  await samples.correct({ sample: long }, { volume_filtered: 5 });
  assert.equal(
    (await samples.all()).map(({ name }) => name),
    ['s9', 'S009b', 'S10', long],
  );
  assert.is((await everyRecord(db))[1].volume_filtered, 5);
});

rule('of two people who edit one sample, the second is shown what the first saved', async (db) => {
  await seedRecords(db, [{}]);
  const { samples } = await missionOf(db);
  const [which, seen] = [{ sample: 'S1' }, fingerprintOf({})];
  assert.is(await samples.correct(which, { volume_filtered: 30, station: 'P5' }, { userId: 1, seen }), undefined);
  const clash = await samples.correct(which, { volume_filtered: 40, time: '06:30' }, { seen });
  assert.equal([clash.by, clash.theirs.map(({ value }) => value)], ['local', ['P5', 30]]);
  assert.equal(clash.merged, { station: 'P5', volume_filtered: 40, time: '06:30' });
  assert.equal((await samples.get(which)).correction, { station: 'P5', volume_filtered: 30 });
});

test.run();
