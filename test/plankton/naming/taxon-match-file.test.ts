import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readMatchFile } from '../../../src/plankton/naming/taxon-match-file.js';
import { csvFile, workbookFile } from '../../support/workbooks.js';

const rowsOf = (text) =>
  text
    .trim()
    .split(/\n\s*/)
    .map((line) => line.split('|'));
const read = (text) => readMatchFile({ path: csvFile(rowsOf(text), { separator: '\t' }) });
const idsIn = async (text) => (await read(text)).map(({ asked, candidate }) => [asked, candidate?.taxon.aphia_id]);
const refusalOf = (text) => read(text).then(assert.unreachable, ({ message }) => message);

const RETURNED = `
  ScientificName|AphiaID|Match type|ScientificName|Authority|Taxon status|AphiaID_accepted|ScientificName_accepted|Kingdom|Class|Order|Family|Genus|Species
  Sagita elegans|11|near_1|Sagitta elegans|Verrill, 1873|unaccepted|105440|Parasagitta elegans|Animalia|Sagittoidea||Sagittidae|Sagitta|elegans
  Calanidae|104079|exact|Calanidae||accepted|104079|Calanidae|Animalia|Copepoda|Calanoida|Calanidae||
  Fritillaria|(ambiguous - select below)|
  Nemo||`;

test('the name asked is left of AphiaID and the name found is right of it, in text or a workbook', async () => {
  const names = await read(RETURNED);
  assert.equal(names[0], {
    asked: 'Sagita elegans',
    candidate: {
      match: 'near_1',
      taxon: {
        ...{ aphia_id: 11, name: 'Sagitta elegans', authority: 'Verrill, 1873', status: 'unaccepted', rank: 'Species' },
        ...{ accepted_id: 105440, accepted_name: 'Parasagitta elegans', kingdom: 'Animalia', phylum: null },
        ...{ class: 'Sagittoidea', order: null, family: 'Sagittidae', genus: 'Sagitta' },
      },
    },
  });
  assert.equal(
    names.slice(1).map(({ candidate }) => candidate?.taxon.rank),
    ['Family', undefined, undefined],
  );
  const cells = rowsOf(RETURNED).map((row) => row.map((cell) => Number(cell) || cell));
  assert.equal(await readMatchFile({ path: workbookFile({ Notes: [['Sent in May']], Match: cells }) }), names);
});

test('the lab’s own columns are never taken for WoRMS’s', async () => {
  const [{ asked, candidate }] = await read(`
    AphiaID|Family|Genus|Species|AphiaID|Match type|Family
    5|Oldidae|Calanus|glacialis|104465|exact|Calanidae`);
  assert.equal([asked, candidate.taxon.aphia_id, candidate.taxon.family], ['Calanus glacialis', 104465, 'Calanidae']);
});

test('an LSID serves for an AphiaID, and a lone column needs no header', async () => {
  assert.equal(await idsIn('Mine|Match type|LSID\nCalanus|exact|urn:lsid:marinespecies.org:taxname:104152'), [
    ['Calanus', 104152],
  ]);
});

test('a file that cannot be read with certainty is refused by its cause', async () => {
  assert.match(await refusalOf('ScientificName|AphiaID\nCalanus|1'), 'no column headed "Match type"');
  assert.match(await refusalOf('Name|Match type|Kingdom\nCalanus|exact|Animalia'), 'box AphiaID');
  assert.match(await refusalOf('Taxon status|ScientificName|Match type|AphiaID|ScientificName'), 'been moved');
  assert.match(await refusalOf('A|B|AphiaID|Match type\nCalanus|Oithona|1|exact'), 'which column');
  assert.match(await refusalOf('Name|AphiaID|Match type\nCalanus|1.04E+05|exact'), 'Row 2: "1.04E+05" is not');
});

test.run();
