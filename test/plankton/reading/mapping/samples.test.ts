import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fields, issueLines, readProposed } from '../../../support/readings.js';

const samplesIn = async (text) => [...new Set(fields(await readProposed(text), 'sample'))];
const signatureOf = async (text) => (await readProposed(text)).preview.signature;

// Stored samples are matched by name: with another, a re-import would count everything twice.
test('keeps making the same names for samples', async () => {
  assert.equal(
    await samplesIn(`
      Station,Date,Time,Cast,Tow,Min depth,Max depth,Mesh,Rep_No,Taxon,Count
      HL2,2024-05-01,8:30,4,2,0,50,200,1,Calanus,3`),
    ['HL2 2024-05-01 08:30 cast 4 tow 2 0-50 m 200 rep no 1'],
  );
  assert.equal(await samplesIn('Lat,Lon,Year,Month,Taxon,Count\n44.25,-63.5,2024,5,Calanus,3'), ['44.25,-63.5 2024-5']);
  assert.equal(await samplesIn('Day,Tank,Taxon,Count\n-4,B,Daphnia,3\n-2,B,Daphnia,1'), ['day -4 B', 'day -2 B']);
  assert.equal(await samplesIn('Sample,Lake,Site,Taxon,Count\nZ7,Erie,3,Daphnia,3'), ['Z7']);
  assert.equal(await samplesIn('Taxon,Count\nCalanus,3'), ['Sheet1']);
  assert.equal(await samplesIn('Calanus,Oithona\n3,4'), ['Sheet1 row 2']);
});

// Confirmed mappings are stored under the signature: with another, they would be forgotten.
test('keeps the same signature for the same headers', async () => {
  const signature = '357def518d2d6011a0623d14e36c654b';
  assert.is(await signatureOf('Station,Taxon,Abundance (ind/m3)\nA,Calanus,3'), signature);
  assert.is(await signatureOf('TAXON,station,abundance_ind_m3,\nCalanus,A,3,recount'), signature);
  assert.is(await signatureOf('Station,Taxon,Abundance\n,,ind/m3\nA,Calanus,3'), signature);
  assert.is.not(await signatureOf('Station,Taxon,Abundance (ind/m2)\nA,Calanus,3'), signature);
  assert.is(
    await signatureOf('In cells per litre\nStation,Ceratium,Dinophysis\nA,3,4'),
    'e4f98a5a7ee13be3f441f4725f4ba380',
  );
});

test('names a sample by its lake and station, though the first rows have one station a lake', async () => {
  assert.equal(await samplesIn('Reservoir,Site,Taxon,Count\nUpper,5,Daphnia,3\nLower,5,Daphnia,4'), [
    'Upper site 5',
    'Lower site 5',
  ]);
});

test('parts samples by an unknown column, even if only some would be merged', async () => {
  assert.equal(
    await samplesIn(`
      Station,Shore,Taxon,Count
      A,reeds,Daphnia,1
      A,reeds,Bosmina,2
      A,sand,Daphnia,3
      B,reeds,Daphnia,4
      C,sand,Daphnia,5
      C,sand,Bosmina,6`),
    ['A reeds', 'A sand', 'B reeds', 'C sand'],
  );
  assert.equal(await samplesIn('Depth,Kind,Daphnia,Bosmina\n1,,1,2\n2,,3,4\n2,dup,5,6\n3,,7,8'), [
    '1 m',
    '2 m',
    '2 m dup',
    '3 m',
  ]);
});

test('does not part a sample by what describes its rows', async () => {
  assert.equal(
    await samplesIn(`
      Key,Station,Taxon,Count,Damaged
      k1,A,Calanus,1,0
      k2,A,Calanus,2,1
      k3,A,Oithona,3,0
      k4,A,Temora,3,1
      k5,B,Calanus,1,0
      k6,B,Oithona,1,2`),
    ['A', 'B'],
  );
});

test('parts the columns of a transposed sheet that repeats its taxa for each region', async () => {
  const samples = await samplesIn(`
    Region,Species,2024-05-20,2024-05-21
    North,Ceratium fusus,1,2
    North,Dinophysis acuta,3,4
    South,Ceratium fusus,5,6
    South,Dinophysis acuta,7,8`);
  assert.equal(samples, ['2024-05-20 North', '2024-05-21 North', '2024-05-20 South', '2024-05-21 South']);
});

test('reads a jar number as part of the sample, and not as a taxon', async () => {
  const sheet = await readProposed('Site,Jar#,Calanus,Oithona\nA,7,1,2\nA,8,3,4');
  assert.equal(fields(sheet, 'sample taxon value'), [
    'A jar 7|Calanus|1',
    'A jar 7|Oithona|2',
    'A jar 8|Calanus|3',
    'A jar 8|Oithona|4',
  ]);
});

test('finds a sample ID with a prefix, and does not take a summer for a sum', async () => {
  const sheet = await readProposed('NET_SAMPLE_ID,Taxon,Count\nSPR-24,Calanus,1\nSUM-24,Calanus,2');
  assert.equal(fields(sheet, 'sample value'), ['SPR-24|1', 'SUM-24|2']);
  assert.equal(issueLines(sheet), []);
});

test.run();
