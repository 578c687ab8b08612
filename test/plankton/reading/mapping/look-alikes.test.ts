import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fields, issueLines, readProposed } from '../../../support/readings.js';

const taxaIn = async (text) => [...new Set(fields(await readProposed(text), 'taxon'))];

test('keeps calanoids that outnumber the other orders of copepod', async () => {
  const taxa = await taxaIn('Site,Calanoida,Cyclopoida,Harpacticoida\nA,100,20,3\nB,210,22,31\nC,90,11,2');
  assert.equal(taxa, ['Calanoida', 'Cyclopoida', 'Harpacticoida']);
});

test('leaves out a group of groups', async () => {
  const taxa = await taxaIn(`
    Site,Crustacea,Daphnia,Cladocera,Calanoida,Bosmina,Copepoda,Cyclopoida
    A,19,3,7,5,2,10,4
    B,18,1,6,6,4,11,3
    C,17,2,5,2,2,9,6`);
  assert.equal(taxa, ['Daphnia', 'Calanoida', 'Bosmina', 'Cyclopoida']);
});

test('keeps a group that is far more than its listed members, with a warning', async () => {
  const sheet = await readProposed('Site,Copepoda,Acartia,Temora\nA,300,2,3\nB,210,5,1\nC,90,1,2');
  assert.ok(fields(sheet, 'taxon').includes('Copepoda'));
  assert.match(issueLines(sheet).join(), 'Leave it out if it includes them.');
});

test('takes unknown columns after the taxa and the water readings for more readings', async () => {
  const taxa = ['Daphnia', 'Bosmina', 'Alona', 'Sida', 'Chydorus'];
  assert.equal(await taxaIn(`Site,${taxa},pH,Gauge,Rotor,Tilt,Score\nA,1,2,3,4,5,7.1,6,7,8,9`), taxa);
});

test('drops the dot that joins a unit to a name', async () => {
  assert.equal(await taxaIn('Site,daphnia.gm2,Acartia.sp.gm2\nA,1.5,2.5'), ['daphnia', 'Acartia sp.']);
});

test('says how much of a group is lost with it', async () => {
  const sheet = await readProposed('Site,Copepoda,Acartia,Temora\nA,10,4,6\nB,20,9,11\nC,30,25,5\nD,40,8,7');
  assert.match(issueLines(sheet).join(), 'The rest of it, about 25% in the first samples, is left out too.');
});

test('leaves out flags and spreads, but not flagellates', async () => {
  const taxa = await taxaIn('Site,Ceratium,Ceratium_SD,Ceratium flag,Small flag\nA,40,1.5,1,7\nB,21,2.5,4,9');
  assert.equal(taxa, ['Ceratium', 'Small flag']);
});

test('reads columns in one unit under unknown names as taxa', async () => {
  assert.equal(await taxaIn('Trip,Site,Pro (cells/mL),Syn (cells/mL)\nT1,A,40,7\nT2,B,21,9'), ['Pro', 'Syn']);
});

test('takes the finest names that the sheet has', async () => {
  assert.equal(await taxaIn('Family,Genera,S1,S2\nNostocaceae,Nostoc,1,2\nEuglenidae,Phacus,3,4'), [
    'Nostoc',
    'Phacus',
  ]);
  assert.equal(
    await taxaIn(
      'Site,Genus,Species,Taxa,Count\nA,Lecane,luna,Lecane,1\nA,Lecane,bulla,Lecane,2\nA,,,Bdelloidea,3\nA,Lecane,,Lecane,4',
    ),
    ['Lecane luna', 'Lecane bulla', 'Bdelloidea', 'Lecane'],
  );
  assert.equal(await taxaIn('Site,Genus,Species,Count\nA,Tripos,Ceratium fusus,1'), ['Ceratium fusus']);
});

test('takes no volume of cells or of a subsample for water filtered, and no share sorted for a value', async () => {
  for (const header of ['CellVolume', 'Analysis_volume_uL', 'Subsample volume', 'Percent sorted']) {
    const sheet = await readProposed(`Site,Taxon,Count,${header}\nA,Ceratium,3,50`);
    assert.equal(fields(sheet, 'value volume_filtered'), ['3|'], header);
  }
});

test('takes the day of sampling over that of counting, wherever it stands', async () => {
  const sheet = await readProposed('Site,Count date,Sample date,Taxon,Count\nA,2024-09-01,2024-05-20,Calanus,3');
  assert.equal(fields(sheet, 'date'), ['2024-05-20']);
});

test('prefers what holds for the whole sample', async () => {
  const raised = await readProposed('Site,Taxon,Split,Count,Total\nA,Calanus,4,3,12\nA,Oithona,16,2,32');
  assert.equal(fields(raised, 'measure value split_fraction'), ['count|12|', 'count|32|']);
  const dense = await readProposed('Site,Taxon,Subsample density (ind/L),Lake density (ind/L)\nA,Daphnia,300,1.5');
  assert.equal(fields(dense, 'value'), ['1.5']);
});

test.run();
