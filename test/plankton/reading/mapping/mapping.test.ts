import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { confirmed, Mapping } from '../../../../src/plankton/model/mapping.js';
import { Preview } from '../../../../src/plankton/reading/preview.js';
import { fields, issueLines, readProposed } from '../../../support/readings.js';

const WIDE = 'Site,Calanus,Oithona,Total\nA,1,2,3';
const proposedFor = async (text) =>
  Mapping.parse(JSON.parse(JSON.stringify((await readProposed(text)).preview.mapping)));

test('a proposal is shown with its records, but not read until it is accepted', async () => {
  const { preview, records } = await readProposed(WIDE, { autoMap: false });
  assert.equal(
    [preview.mappingSource, preview.questions[0].option, preview.records.length, records],
    ['proposed', 'mapping', 2, []],
  );
});

test('a saved proposal reads its sheet as the proposal did', async () => {
  const stacked = 'Survey\nStation,Calanus,,Podon\n,CV,F,\nA,1,2,3';
  for (const text of [
    WIDE,
    stacked,
    'Station: A\nTaxon,Count\nCalanus,3',
    ',N,,S,\n,1 m,5 m,1 m,5 m\nAcartia,1,2,3,4',
  ]) {
    const { records } = await readProposed(text);
    assert.ok(records.length > 0, text);
    assert.equal((await readProposed(text, { autoMap: false, mapping: await proposedFor(text) })).records, records);
  }
});

test('a correction is followed', async () => {
  const mapping = await proposedFor(WIDE);
  Object.assign(mapping.columns[1], { taxon: 'Calanus glacialis', measure: 'biomass', unit: 'mg/m3' });
  mapping.columns[2].role = 'left_out';
  mapping.columns[3].role = 'value';
  assert.equal(fields(await readProposed(WIDE, { mapping }), 'taxon measure unit'), [
    'Calanus glacialis|biomass|mg/m3',
    'Total|count|',
  ]);
});

test('a mapping is recalled for the same headers in any order, and for no others', async () => {
  const { signature, mapping } = (await readProposed(WIDE)).preview;
  const source = async (text) =>
    (await readProposed(text, {}, async (key) => (key === signature ? mapping : undefined))).preview.mappingSource;
  assert.is(await source('Autumn\nSITE,oithona,calanus,total\nB,4,5,9'), 'remembered');
  assert.is(await source('Site,Calanus,Oithona,Temora,Total\nB,4,5,1,10'), 'proposed');
  assert.is(await source('Site,Calanus,Oithona,Total\n,ind/m3,ind/m3,ind/m3\nB,4,5,9'), 'proposed');
});

test('a sample keeps its name when the columns change places', async () => {
  const mapping = await proposedFor('Site,Depth from,Depth to,Calanus\nA,50,0,1');
  assert.equal(fields(await readProposed('Calanus,Depth to,Depth from,Site\n1,0,50,A', { mapping }), 'sample'), [
    'A 50-0 m',
  ]);
});

test('a mapping that does not fit says how', async () => {
  const mapping = confirmed(await proposedFor(WIDE));
  assert.match(
    issueLines(await readProposed('Lake,Calanus,Oithona\nA,1,2', { mapping }))[0],
    /^error 1: The mapping needs "Site"/,
  );
  assert.equal(issueLines(await readProposed('Site,Calanus,Temora\nA,1,2', { mapping })), [
    'warning: The sheet lacks "Oithona", which the mapping lists.',
    'warning: Not in the mapping, so not read: "Temora".',
  ]);
  mapping.columns[1].role = 'station';
  assert.match(issueLines(await readProposed(WIDE, { mapping }))[0], 'cannot share the role "Station"');
});

test('a transposed mapping reads the samples of the next cruise', async () => {
  const mapping = await proposedFor('Station,A,B\nDate,2020-01-15,2020-01-16\nAcartia,1,2');
  const sheet = await readProposed('Station,C,D,Total\nDate,2021-01-15,2021-01-16,\nTemora,3,4,7', { mapping });
  assert.equal(fields(sheet, 'sample value'), ['C 2021-01-15|3', 'D 2021-01-16|4']);
});

test('any sheet gets a preview that can be stored, and a mapping that reads it the same again', async () => {
  const words = [
    '',
    '',
    'Station',
    'Taxon',
    'Date',
    'Count',
    'Total',
    'Calanus',
    'Oithona CV',
    'F',
    'A',
    'ind/m3',
    'Depth',
    'NA',
    '#REF!',
  ];
  const cells = fc.oneof(fc.constantFrom(...words, '2020-01-15', '03/04/2020', '1.5', '-1'), fc.nat(30));
  const sheets = fc.array(fc.array(cells, { minLength: 1, maxLength: 6 }), { minLength: 1, maxLength: 7 });
  await fc.assert(
    fc.asyncProperty(sheets, async (rows) => {
      const text = `Survey\n${rows.join('\n')}`;
      const { preview, records } = await readProposed(text);
      const { mapping, headerRow } = Preview.parse(JSON.parse(JSON.stringify(preview)));
      assert.ok(records.every(({ sample, taxon, value }) => sample && taxon && value >= 0));
      if (mapping) assert.equal((await readProposed(text, { mapping, headerRow })).records, records);
    }),
    { seed: 1, numRuns: 150 },
  );
});

test.run();
