import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fields, issueLines, readProposed } from '../../../support/readings.js';

test('two header rows with no labels, and blank columns between stations', async () => {
  const sheet = await readProposed(`
    ,WS,WS,,MR
    ,64 um,200um,,64 um
    orange bug,4,0,,
    Larvacean,64,68,,12`);
  assert.equal([sheet.preview.layout, sheet.rows], ['transposed', 2]);
  assert.equal(fields(sheet, 'sample value'), [
    'WS 64 um|4',
    'WS 200um|0',
    'WS 64 um|64',
    'WS 200um|68',
    'MR 64 um|12',
  ]);
});

test('labelled rows, a unit in the title, a mean column and a total row', async () => {
  const sheet = await readProposed(`
    Zooplankton abundance (ind/m3),,,,,
    Station,,,St 1,St 2,Mean
    Date,,,03/04/2019,15/04/2019,
    Temperature,,,8.1,8.4,
    Group,Taxon,Stage,,,
    Copepoda,Acartia tonsa,adult,10.5,22.1,16.3
    ,TOTAL,,10.5,22.1,16.3`);
  assert.equal(fields(sheet, 'sample taxon stage value unit'), [
    'St 1 2019-04-03|Acartia tonsa|adult|10.5|ind/m3',
    'St 2 2019-04-15|Acartia tonsa|adult|22.1|ind/m3',
  ]);
});

test('rows about the sample above and below the taxa', async () => {
  const sheet = await readProposed(`
    Sample ID,S1,S2
    Jar,7,8
    Latitude,44.1,44.2
    Unidentified species,1,
    Calanus finmarchicus,,7
    Split,0.5,0.25`);
  assert.equal(fields(sheet, 'sample latitude split_fraction taxon measure'), [
    'S1|44.1|0.5|Unidentified species|count',
    'S2|44.2|0.25|Calanus finmarchicus|count',
  ]);
  assert.match(issueLines(sheet).join(), '"Jar": Left out');
});

test('two measures under each station', async () => {
  const sheet = await readProposed(',North,,South,\n,Count,Biomass (mg/m3),Count,Biomass (mg/m3)\nAcartia,4,0.4,5,0.5');
  assert.equal(fields(sheet, 'sample measure'), ['North|count', 'North|biomass', 'South|count', 'South|biomass']);
});

test('dates across and stations down', async () => {
  const sheet = await readProposed('Station,Taxon,2019-01-15,2019-02-15,2019-03-15\nA,Acartia,1,,\nB,Acartia,,,6');
  assert.equal(fields(sheet, 'station date value'), ['A|2019-01-15|1', 'B|2019-03-15|6']);
});

test('ambiguous dates across the top are asked about', async () => {
  const { preview } = await readProposed('Species,01/02/2019,01/03/2019\nAcartia,1,2');
  assert.equal(
    preview.questions.map(({ option }) => option),
    ['dateOrder'],
  );
});

test('a sample whose date is wrong gives an error there, and no records', async () => {
  const sheet = await readProposed('Station,A,B,C\nDate,2019-01-15,2019-02-31,2019-03-15\nAcartia,1,2,3');
  assert.equal(fields(sheet, 'station'), ['A', 'C']);
  assert.match(issueLines(sheet).join('\n'), /^error 2 column C: "2019-02-31" is not a date/m);
});

test('a row of sums with no name', async () => {
  const sheet = await readProposed('Taxon,A,B\nDaphnia,12,30\nBosmina,9,4\n,21,34');
  assert.is(sheet.records.length, 4);
  assert.match(issueLines(sheet).at(-1), /^warning 4: .*It is the sum of/);
});

test('stations that are called as stages are', async () => {
  assert.equal(fields(await readProposed('Taxon,N1,C1,S1\nDaphnia,1,2,3'), 'sample stage'), ['N1|', 'C1|', 'S1|']);
});

test('samples of one name are kept apart', async () => {
  const sheet = await readProposed('Taxon,A,A\nAcartia,1,2');
  assert.equal(fields(sheet, 'sample'), ['A', 'A (column C)']);
});

test('a column with a heading and no cell is no sample, unlike one that says NA or fills late', async () => {
  const sheet = await readProposed(`
    Station,S1,S2,S3,S4
    Acartia tonsa,4,,NA,
    Oithona similis,5,,,2`);
  assert.equal(fields(sheet, 'sample value'), ['S1|4', 'S1|5', 'S4|2']);
  assert.equal(sheet.notCounted.map(({ sample }) => sample).sort(), ['S3', 'S3', 'S4']);
  assert.match(issueLines(sheet).join(), 'none was made for "S2".');
});

test.run();
