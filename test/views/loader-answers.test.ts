import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { shownAs } from '../../src/uploads/sheets/forms.js';
import { counts, everyRecord, zooplanktonFile } from '../support/imports.js';
import { leftovers } from '../support/leftovers.js';
import { textOf, WIDE_ROWS, withLoader } from '../support/loader.js';
import { csvFile, fileOf } from '../support/workbooks.js';

const seen = (upload) => ({ uploadId: upload.id, revision: upload.revision, shown: shownAs(upload) });

test(
  'the preview leads with its questions, and takes their answers with a mission typed meanwhile',
  withLoader(async ({ db, actions, check, shown, importNow }) => {
    const upload = await check(csvFile(WIDE_ROWS));
    assert.match(
      await shown(upload.id),
      /One point is unsure.*What are the numbers under.*For example: 1 · 4.*Accept the mapping/,
    );
    await actions.reviseUpload({ uploadId: upload.id, mission: 'Typed' });
    assert.is((await actions.acceptMapping({ ...seen(upload), mission: 'Typed', answers: [1] })).status, 200);
    assert.match(await shown(upload.id), /no problems.*Of 8 numbers in the sheet, 6 are read as values.*2 In Total/);
    await importNow(upload);
    assert.equal(
      [...new Set((await everyRecord(db)).map(({ mission, unit }) => `${mission} ${unit}`))],
      ['Typed ind/m3'],
    );
  }),
);

test(
  'a mission typed just before Import is imported into, unless that would change its records',
  withLoader(async ({ db, actions, check, ended, shown }) => {
    const first = await check(zooplanktonFile([['Calanus', 1]]));
    await actions.importUpload({ ...seen(first), mission: 'Typed' });
    assert.is((await actions.reviseUpload({ uploadId: first.id, mission: 'Typed' })).status, 200);
    assert.is((await ended(first.id)).report.missions[0].name, 'Typed');

    const second = await check(zooplanktonFile([['Calanus', 2]]));
    await actions.reviseUpload({ uploadId: second.id, mission: 'Typed' });
    assert.is((await actions.importUpload({ ...seen(second), mission: 'Typed' })).status, 200);
    assert.match(await shown(second.id), 'To update 1');
    assert.equal(await counts(db), ['Calanus 1']);
  }),
);

test(
  'warnings stand above Import by kind, and stored issues are in the reader’s language',
  withLoader(async ({ url, actions, check, shown }) => {
    const { id } = await check(zooplanktonFile(['8', '9', '7'].map((SEX) => ['Calanus', 1, { SEX }])));
    assert.match(await shown(id), /Row 2, SEX .{1,6}8.{1,6} is not a sex code[^<]*? and 2 more like it Import /);
    const inFrench = async (upload) =>
      textOf(await (await fetch(`${url}/plankton?upload=${upload}`, { headers: { 'Accept-Language': 'fr' } })).text());
    assert.match(
      await inFrench(id),
      /3 avertissements.*n’est pas un code de sexe.*Importer.*Avertissement 4 SEX .*un code de sexe/,
    );
    assert.match(await inFrench((await check(fileOf('a,b\n', 'empty.csv'))).id), 'a un en-tête, mais aucune ligne');

    const greek = await check(fileOf(Buffer.from('Station,Taxon,Count\n\xe1,Podon,1\n', 'latin1'), 'greek.csv'));
    await actions.reviseUpload({ uploadId: greek.id, encoding: 'windows-1253' });
    assert.match(await shown(greek.id), 'α Podon');
  }),
);

test('the loader has no text outside its catalogues', () => {
  const folders = ['mapped', 'proposal', 'table', 'templates'].map((name) => `src/plankton/reading/${name}`);
  assert.equal(leftovers([...folders, 'components/loader/mapping', 'src/uploads/sheets/']), []);
});

test.run();
