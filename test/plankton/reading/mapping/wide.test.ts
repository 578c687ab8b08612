import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fields, issueLines, readProposed } from '../../../support/readings.js';

const leftOut = ({ preview }) =>
  preview.mapping.columns.filter(({ role }) => role === 'left_out').map(({ header }) => header);

/** Twelve stations, with what `cells` makes of three unrelated amounts. */
function stations(header, cells) {
  const rows = Array.from({ length: 12 }, (_, at) => [
    `S${at}`,
    ...cells(((at * 37) % 90) + 11, ((at * 53) % 70) + 5, (at * 29) % 40),
  ]);
  return readProposed([`Station,${header}`, ...rows].join('\n'));
}

test('taxa among the environment, where zero is an absence and empty is no record', async () => {
  const sheet = await readProposed(`
    Year,Month,Day,Site,Lat deg,Lat min,Long (W),Temp (C),Iron (nmol/L),Copper (mg/L),Calanus finmarchicus CV (ind m-3),Chlorophytes (cells/L),Oithona (ind m-3),Hydra (ind m-3),Species richness
    2018,Jun,4,A,44,15,63.3,8.1,0.4,1.2,10.5,0,,-999,3`);
  assert.equal(
    [sheet.preview.layout, leftOut(sheet)],
    ['wide', ['Temp (C)', 'Iron (nmol/L)', 'Copper (mg/L)', 'Species richness']],
  );
  assert.equal(fields(sheet, 'taxon stage value unit'), [
    'Calanus finmarchicus|CV|10.5|ind/m3',
    'Chlorophytes||0|cells/L',
  ]);
  assert.is(fields(sheet, 'sample latitude longitude')[0], 'A 2018-06-04|44.25|-63.3');
  assert.match(issueLines(sheet).join(), '-999 was read as no value');
});

test('German headers, with a sum and a mean', async () => {
  const sheet = await readProposed(`
    Probe;Datum;Wassertemperatur [°C];Daphnia galeata;Nauplien;Summe
    P1;17.05.2020;12,1;14;33;47
    Mittelwert;;;14,5;33;47`);
  assert.equal(fields(sheet, 'sample date taxon measure value'), [
    'P1|2020-05-17|Daphnia galeata|count|14',
    'P1|2020-05-17|Nauplien|count|33',
  ]);
});

test('a total is kept when it is all that the sheet has of a group', async () => {
  const sheet = await readProposed(`
    Sample_Id,Chlorophyll_Index,Calanus I-IV,Acartia spp.,Total Copepods,Euphausiacea Total
    412LG-1,1,50,3,203,6`);
  assert.equal(leftOut(sheet), ['Chlorophyll_Index', 'Total Copepods']);
});

test('stages under the taxon that spans them', async () => {
  const sheet = await readProposed(`
    Station,Calanus finmarchicus,,Metridia longa,Chaetognatha
    ,CV,Female,CV,
    A,1,2,3,4`);
  assert.equal(fields(sheet, 'sample taxon stage sex'), [
    'A|Calanus finmarchicus|CV|',
    'A|Calanus finmarchicus||female',
    'A|Metridia longa|CV|',
    'A|Chaetognatha||',
  ]);
});

test('taxa under the names of their groups, and an index after the total', async () => {
  const sheet = await readProposed('Station,Copepoda,,Cladocera,,\n,Acartia,Temora,Evadne,Total,H\nA,1,2,3,6,1.1');
  assert.equal(fields(sheet, 'sample taxon measure'), ['A|Acartia|count', 'A|Temora|count', 'A|Evadne|count']);
});

test('a lab’s own codes are read, with a warning', async () => {
  const sheet = await readProposed('"",ACAR,TEMO\ns1,1,2');
  assert.equal(fields(sheet, 'sample taxon'), ['s1|ACAR', 's1|TEMO']);
  assert.match(issueLines(sheet)[0], /"ACAR" and "TEMO": .*It is not a name that Ringnet knows/);
});

test('unknown text that tells rows apart names the sample', async () => {
  const sheet = await readProposed('Site,Habitat,Daphnia.pulex\nA,littoral,1\nA,pelagic,5');
  assert.equal(fields(sheet, 'sample taxon'), ['A littoral|Daphnia pulex', 'A pelagic|Daphnia pulex']);
});

test('a units row and a repeated header, with errors by row and column', async () => {
  const sheet = await readProposed(`
    Site,Calanus,Oithona
    ,ind/m3,ind/m3
    A,1.5,2
    Site,Calanus,Oithona
    B,+,-3`);
  assert.equal(fields(sheet, 'value unit'), ['1.5|ind/m3', '2|ind/m3']);
  assert.equal(
    sheet.issues.filter(({ severity }) => severity === 'error').map(({ row, column }) => `${row} ${column}`),
    ['5 Calanus', '5 Oithona'],
  );
});

test('a sum is left out whatever its name and place', async () => {
  assert.equal(leftOut(await stations('Evadne,Sagitta,Podon,Grazers', (a, b, c) => [a, b, c, a + c])), ['Grazers']);
});

test('a group is left out when it covers its members, and kept when it is the remainder', async () => {
  assert.equal(leftOut(await stations('Acartia,Temora,Copepoda', (a, b, c) => [a, b, a + b + c])), ['Copepoda']);
  assert.equal(leftOut(await stations('Acartia,Temora,Copepoda', (a, b, c) => [a, b, c])), []);
  assert.equal(leftOut(await stations('Acartia,Temora,Other copepods', (a, b, c) => [a, b, a + b + c])), []);
  assert.equal(leftOut(await stations('Acartia,Temora,Warm shelf copepods', (a, b, c) => [a, b, c])), [
    'Warm shelf copepods',
  ]);
});

test('a genus that only might include a species is read, with a warning', async () => {
  const sheet = await stations('Oithona spp.,Oithona atlantica', (a, b) => [a + b, b]);
  assert.equal(leftOut(sheet), []);
  assert.match(issueLines(sheet).join(), 'It is never less than "Oithona atlantica"');
});

test('an empty or NA cell is not counted, unless blanks are said to be zeros', async () => {
  const text = 'Site,Calanus,Oithona,Temora,Acartia\nA,1,,NA,-999';
  const plain = await readProposed(text);
  assert.equal(fields({ records: plain.notCounted }, 'taxon value'), ['Oithona|', 'Temora|', 'Acartia|']);
  const zeros = await readProposed(text, { blanks: 'zero' });
  assert.equal(fields(zeros, 'taxon value'), ['Calanus|1', 'Oithona|0', 'Temora|0']);
  assert.equal([plain.preview.blanks, zeros.preview.blanks], ['not-counted', 'zero']);
});

test('two rows of one station and date are two samples', async () => {
  const sheet = await readProposed('Site,Date,Calanus\nA,2020-05-01,1\nA,2020-05-01,2\nA,2020-05-02 08:30,3');
  assert.equal(fields(sheet, 'sample time'), ['A 2020-05-01|', 'A 2020-05-01 (2)|', 'A 2020-05-02 08:30|08:30:00']);
});

test("unknown columns among the water's readings are left out and asked about, even a bare concentration", async () => {
  const sheet = await readProposed(`
    Sample,Acartia,Oithona,Temora,Salinity,floc_conc,zmix
    S1,1.5,2.5,0.5,31,0.7,12
    S2,3.5,0.5,4.5,32,0.2,18`);
  assert.equal([...new Set(fields(sheet, 'taxon'))], ['Acartia', 'Oithona', 'Temora']);
  const asked = sheet.preview.mapping.columns.filter(({ unsure }) => unsure?.includes('taxon'));
  assert.equal(
    asked.map(({ header, role }) => `${header} ${role}`),
    ['floc_conc left_out', 'zmix left_out'],
  );
});

test.run();
