import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fields, issueLines, readProposed } from '../../../support/readings.js';

test('Darwin Core terms', async () => {
  const sheet = await readProposed(`
    occurrenceID,eventID,eventDate,decimalLatitude,decimalLongitude,minimumDepthInMeters,maximumDepthInMeters,genus,scientificName,scientificNameID,lifeStage,individualCount,organismQuantity,organismQuantityType,sampleSizeValue,sampleSizeUnit
    o1,E1,2019-05-02T10:15:00Z,54.1,7.9,0,50,Calanus,Calanus helgolandicus,urn:lsid:marinespecies.org:taxname:104466,adult,12,3.5,individuals per cubic metre,12.5,cubic metre`);
  assert.is(sheet.preview.layout, 'long');
  assert.equal(fields(sheet, 'measure value unit'), ['count|12|', 'concentration|3.5|ind/m3']);
  assert.is(
    fields(sheet, 'sample date latitude longitude depth volume_filtered taxon aphia_id stage')[0],
    'E1|2019-05-02|54.1|7.9|0-50|12.5|Calanus helgolandicus|104466|adult',
  );
});

test('a measure and unit on each row, some not of plankton', async () => {
  const sheet = await readProposed(`
    eventID,scientificName,measurementType,measurementValue,measurementUnit
    E1,Acartia clausi,abundance,12.5,ind/m3
    E1,Acartia clausi,biomass,0.4,mg/m3
    E1,Acartia clausi,prosome length,0.9,mm
    E1,,water temperature,11,degC`);
  assert.equal(fields(sheet, 'measure value unit'), ['concentration|12.5|ind/m3', 'biomass|0.4|mg/m3']);
  assert.equal(
    sheet.issues.map(({ severity, row }) => `${severity} ${row}`),
    ['warning 4', 'warning 5'],
  );
});

test('an EcoTaxa summary, with its row of types', async () => {
  const sheet = await readProposed(`
    sample_id\tobject_date\tobject_lat\tobject_depth_min\tobject_depth_max\ttaxonid\tconcentration
    [t]\t[t]\t[f]\t[f]\t[f]\t[t]\t[f]
    ptb_01\t20180312\t43.68\t0\t75\tCalanoida\t120.5`);
  assert.equal(fields(sheet, 'sample date depth taxon value'), ['ptb_01|2018-03-12|0-75|Calanoida|120.5']);
});

test('a sample made from station, date, cast, depth and net, with one value for each measure', async () => {
  const sheet = await readProposed(`
    station,cast,net,date,depth_open,depth_close,bottom_depth,vol_filt,taxon,count,split,abund_m2,abund_m3
    3,2,1,20160612,100,40,120,210.5,Calanus,120,1/8,273.6,4.56
    3,2,2,20160612,40,0,120,180.1,Oithona,nd,1/8,nd,nd`);
  assert.equal(fields(sheet, 'sample value unit split_fraction'), [
    '3 2016-06-12 cast 2 100-40 m net 1|120||0.125',
    '3 2016-06-12 cast 2 100-40 m net 1|4.56|ind/m3|',
  ]);
  assert.match(issueLines(sheet).join(), /"abund_m2": Left out.*warning 3: The row has no value/);
});

test('French headers, decimal commas, a split name and a total', async () => {
  const sheet = await readProposed(
    `Suivi du zooplancton;;;;;;
    Campagne;Date de prélèvement;Station;Profondeur (m);Genre;Espèce;Abondance (ind./m³)
    PELGAS;15/03/2021;Baie de Somme;10,5;Acartia;clausi;1 234,5
    PELGAS;02/04/2021;Large;30;Temora;T. longicornis;0
    Total;;;;;;1 234,5`,
    { mission: undefined },
  );
  assert.equal(fields(sheet, 'mission sample taxon value'), [
    'PELGAS|Baie de Somme 2021-03-15 10.5 m|Acartia clausi|1234.5',
    'PELGAS|Large 2021-04-02 30 m|Temora longicornis|0',
  ]);
  assert.equal(issueLines(sheet), ['warning 5: "Total" looks like a total, so the row was not read.']);
});

test('a column for each stage, and their total', async () => {
  const sheet = await readProposed(`
    Station,Species,CIV,CV,F,Total
    A,Metridia longa,0,,3,3`);
  assert.equal(fields(sheet, 'stage sex value'), ['CIV||0', '|female|3']);
});

test('one sample, described above its table', async () => {
  const sheet = await readProposed(`
    Station:,HL2,
    Date: 12 March 2021,,
    Volume filtered (L),3500,
    Taxon,Stage,Count
    Calanus,CV,12
    Total,,12`);
  assert.equal(fields(sheet, 'sample volume_filtered taxon value'), ['HL2 2021-03-12|3.5|Calanus|12']);
});

test('a date above the table does not take the place of the rows’ own', async () => {
  const sheet = await readProposed('Date: 2021-03-04\nYear,Month,Day,Taxon,Count\n2018,6,4,Calanus,3');
  assert.equal(fields(sheet, 'date'), ['2018-06-04']);
});

test('a sample that is named only on its first row', async () => {
  const sheet = await readProposed(`
    Station,Date,Taxon,N
    A,2020-01-05,Calanus,3
    ,,Oithona,4
    Counted by JB,,,`);
  assert.equal([sheet.rows, fields(sheet, 'sample')], [2, ['A 2020-01-05', 'A 2020-01-05']]);
  assert.match(issueLines(sheet)[0], /^warning 3 Station: .*the one above/);
});

test('sample numbers that start again at each station', async () => {
  const sheet = await readProposed('Station,Sample,Taxon,Count\nA,1,Calanus,3\nB,1,Calanus,4');
  assert.equal(fields(sheet, 'sample'), ['A sample 1', 'B sample 1']);
});

test('a lake and a station on it, common names, and a count already raised', async () => {
  const sheet = await readProposed(
    'Lake,Station,Common name,Subsample count,Total count\nME,1,water flea,3,30\nME,2,water flea,4,40',
  );
  assert.equal(fields(sheet, 'sample taxon value'), ['ME station 1|water flea|30', 'ME station 2|water flea|40']);
});

test('rows that add up the others', async () => {
  const rows = [
    [10.5, 2.25],
    [1.5, 20],
    [7, 8.5],
  ].map(([a, b], at) => `s${at},Acartia,${a}\ns${at},Temora,${b}\ns${at},Copepoda,${a + b}`);
  const sheet = await readProposed(`Sample,Taxon,Abundance (ind/m3)\n${rows.join('\n')}`);
  assert.equal([...new Set(fields(sheet, 'taxon'))], ['Acartia', 'Temora']);
  assert.equal(issueLines(sheet), [
    'warning 4: "Copepoda" was left out. It is the sum of "Acartia" and "Temora". (Rows 4, 7, 10.)',
  ]);
});

test('a list with no values is refused, with a mapping to correct', async () => {
  const sheet = await readProposed('Sample,Taxon,Length (mm)\nA,Calanus,2.5');
  assert.match(issueLines(sheet)[0], /^error: No column of plankton counts/);
  assert.is(sheet.preview.mapping.columns.length, 3);
});

test("a sample's total is not the count, though two samples share a station's number", async () => {
  const rows = ['North,1', 'North,2', 'North,3', 'South,3'].flatMap((place, at) =>
    ['Acartia', 'Oithona', 'Temora'].map((name, step) => `${place},${name},${at * 10 + step + 1},${at * 30 + 6}`),
  );
  const sheet = await readProposed(['Arm,Station,Taxon,Count,Total individuals', ...rows].join('\n'));
  assert.equal(fields(sheet, 'value').join(' '), '1 2 3 11 12 13 21 22 23 31 32 33');
});

test('a summary beside the data does not name the taxa', async () => {
  const names = ['Acartia tonsa', 'Oithona similis'];
  const beside = [...names, 'Grand Total'];
  const rows = Array.from({ length: 8 }, (_, at) => `S${at >> 1},${names[at % 2]},${at + 1},,${beside[at] ?? ''}`);
  const sheet = await readProposed(['Sample,Beast,Count,,', ...rows].join('\n'));
  assert.equal(fields(sheet, 'taxon'), [...names, ...names, ...names, ...names]);
});

test.run();
