import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { answered, queriesAbout } from '../../../../src/plankton/reading/doubts.js';
import { planReading } from '../../../../src/plankton/reading/reading.js';
import { readLabTerms } from '../../../../src/plankton/reading/vocabulary/lab-terms.js';
import { openWorkbook } from '../../../../src/sheets/open.js';
import { fields, issueLines, readProposed } from '../../../support/readings.js';
import { fileOf } from '../../../support/workbooks.js';

const asked = ({ preview }) =>
  queriesAbout(preview.mapping).map(({ question, answers }) => `${question.message} ${answers[0].label.message}`);

/** Reads a sheet again, with the answers that have these labels. */
async function readAnswering(text, ...labels) {
  const { mapping } = (await readProposed(text)).preview;
  const chosen = queriesAbout(mapping).map(({ answers }) =>
    Math.max(
      0,
      answers.findIndex(({ label }) => labels.includes(label.message)),
    ),
  );
  assert.is(chosen.filter(Boolean).length, labels.length);
  return readProposed(text, { mapping: answered(mapping, chosen) });
}

test('a role that header and cells agree on is sure, and carries its evidence', async () => {
  const sheet = await readProposed('STATN,Taxon,Number per metre cubed\nA,Acartia,14');
  assert.equal([asked(sheet), sheet.issues, fields(sheet, 'measure unit')], [[], [], ['concentration|ind/m3']]);
  assert.equal(sheet.preview.mapping.columns[0].evidence, { header: 'ICES', cells: 'text', examples: ['A'] });
});

test('numbers with no unit are asked about once, and the answer is followed', async () => {
  const text = 'Site,Calanus,Oithona\nA,1,2';
  assert.equal(asked(await readProposed(text)), [
    'What are the numbers under "Calanus" and "Oithona"? Individuals counted',
  ]);
  const sheet = await readAnswering(text, 'Concentrations, in ind/L');
  assert.equal([fields(sheet, 'measure unit')[1], sheet.issues], ['concentration|ind/L', []]);
});

test('a guess is a warning for as long as nobody has confirmed it', async () => {
  const text = 'Site,Taxon,Count\nA,Calanus,1.5';
  const { mapping } = (await readProposed(text)).preview;
  assert.match(issueLines(await readProposed(text, {}, async () => mapping))[0], /^warning Count: .*have decimals/);
});

test('a unit that is not understood is never a plain count', async () => {
  for (const text of [
    'Quantity [tl.m-3]\nA,Acartia,4',
    'Count per transect\nA,Acartia,4',
    'Value,Unit\nA,Acartia,4,SCU',
  ]) {
    const sheet = await readProposed(`Site,Taxon,${text}`);
    assert.equal(fields(sheet, 'measure'), ['concentration'], text);
    assert.match(issueLines(sheet).join(), 'is not a unit that Ringnet understands');
  }
});

test('another column can be read in place of the likely one', async () => {
  const text = 'Site,Taxon,Count,Raised\nA,Calanus,3,48\nA,Oithona,5,20';
  assert.equal(asked(await readProposed(text)), ['Which column holds the amounts? "Count"']);
  assert.equal(fields(await readAnswering(text, '"Raised", in place of "Count"'), 'value'), ['48', '20']);
});

test('a genus that includes a species is kept as the remainder, or left out by choice', async () => {
  const text = 'Site,Acartia spp.,Acartia tonsa\nA,10,10\nB,20,20\nC,30,30\nD,40.3,15.1';
  const sheet = await readProposed(text);
  assert.equal(fields(sheet, 'value'), ['0', '10', '0', '20', '0', '30', '25.2', '15.1']);
  assert.match(issueLines(sheet).join(), 'Only the rest of it, about 25% in the first samples, is stored.');
  assert.equal(fields(await readAnswering(text, 'Yes: leave it out'), 'value'), ['10', '20', '30', '15.1']);
});

test('a group that was left out is kept as the remainder, in the unit that is chosen for its members', async () => {
  const text = 'Site,Copepoda,Acartia,Temora\nA,10,4,6\nB,20,9,11\nC,30,25,5\nD,40,8,7';
  const sheet = await readAnswering(text, 'Concentrations, in ind/L', 'Yes: keep only what is left without them');
  assert.equal(fields(sheet, 'taxon value unit').at(-3), 'Copepoda|25|ind/L');
});

test('a split that is written as a factor, and a volume with no unit', async () => {
  const text = 'SITE,TAXONNAME,SPLITFACTOR,VOLUME,ANIMALCOUNT\nA,Daphnia,8,250,3';
  assert.equal(fields(await readProposed(text), 'value split_fraction volume_filtered'), ['3|0.125|250']);
  const sheet = await readAnswering(text, 'Yes, in L', 'Yes, as halvings: 2 is a quarter');
  assert.equal(fields(sheet, 'split_fraction volume_filtered'), [`${1 / 256}|0.25`]);
});

test('counts that are all multiples of their split are not raised again', async () => {
  const rows = [3, 7, 1, 9, 12, 5].map((count, at) => `S${at},Calanus,0.125,${count * 8}`);
  const sheet = await readProposed(`Site,Taxon,Split,Count\n${rows.join('\n')}`);
  assert.equal(fields(sheet, 'value split_fraction')[0], '24|');
  assert.match(asked(sheet).join(), 'Does "Split" give the share');
});

test('a count that lacks its split is warned of', async () => {
  const sheet = await readProposed('Site,Taxon,Split,Count\nA,Podon,0.5,3\nB,Podon,,4');
  assert.match(issueLines(sheet).join(), /^warning 3 Split: The row has no split/);
});

test('warns of what is not possible', async () => {
  const sheet = await readProposed(`
    Site,Date,Lat,Lon,Depth,Bottom depth,Volume filtered (m3),Taxon,Count
    A,2021-06-01,44.1,-63.2,50,60,12,Calanus,1
    B,2021-06-02,44.2,63.3,50,60,12,Calanus,1
    C,2021-06-03,0,0,50,60,12,Calanus,1
    D,2021-06-04,44.3,-63.4,500,60,12,Calanus,1
    E,2021-06-05,44.4,-63.5,50,60,0.0000002,Calanus,1
    F,2121-06-06,44.5,-63.6,50,60,12,Calanus,1`);
  assert.equal(
    issueLines(sheet)
      .map((line) => line.split('. ')[0])
      .sort(),
    [
      'warning 3 Lon: The longitude 63.3 has another sign than the mission’s others',
      'warning 4 Lat: The position is 0, 0, which often stands for none.',
      'warning 5 Depth: The depth is below the sounding',
      'warning 6 Volume filtered (m3): The volume filtered is under a millilitre',
      'warning 7 Date: The date 2121-06-06 is 100 years from the others',
      'warning 7 Date: The date 2121-06-06 is in the future.',
    ],
  );
});

test('accounts for every number and every column', async () => {
  const { numbers, preview } = await readProposed(`
    Site,Depth,Temp,Calanus,Oithona
    A,10,8.5,1,-999
    B,20,8.1,3,4
    C,30,7.9,5,x
    Total,,,9,4`);
  assert.equal([numbers.total, numbers.values, numbers.describing], [13, 3, 2]);
  assert.equal(
    numbers.leftOut.map(({ count, columns, message }) => `${count} ${columns} ${message.slice(0, 22)}`),
    [
      '3  Their row has an error',
      '2  "Total" looks like a t',
      '2 Temp It describes the water',
      '1  They mark a missing va',
    ],
  );
  assert.equal(
    preview.columns.map(({ column, role }) => `${column} ${role}`),
    ['A station', 'B depth', 'C left_out', 'D value', 'E value'],
  );
});

test('a lab adds terms of its own, and is told of a wrong one', async () => {
  const file = fileOf('Plek,Beest,Stuks,Tellers\nA,Calanus,3,2\n', 'sheet.csv');
  const folder = path.dirname(file);
  const vocabulary = (text) => writeFileSync(path.join(folder, 'vocabulary.csv'), text);
  vocabulary('term,role,source\nplek,station,our forms\nStuks,value,our forms\nTellers,left_out,\n');
  const workbook = await openWorkbook(file);
  const { preview } = await planReading(workbook, { mission: 'M' }, undefined, await readLabTerms(folder));
  assert.equal(fields(preview, 'station taxon value'), ['A|Calanus|3']);
  vocabulary('term,role\nplek,place\n');
  assert.match(
    await readLabTerms(folder).catch(({ message }) => message),
    /^Line 2 of vocabulary.csv: "place" is not a role/,
  );
});

test.run();
