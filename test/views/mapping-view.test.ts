import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { testClient } from '../../src/hx/testing.js';
import { Mapping } from '../../src/plankton/model/mapping.js';
import { MappingView } from '../../src/views/mapping-view.js';
import { counts } from '../support/imports.js';
import { textOf, WIDE_ROWS, withLoader } from '../support/loader.js';
import { csvFile } from '../support/workbooks.js';

/** What the editor sends for this preview, before anything is changed. */
function fieldsFor({ id, preview: { sheet, headerRow, mapping } }) {
  const entries = [...mapping.columns, ...mapping.sampleRows];
  const names = ['header', 'role', 'measure', 'unit', 'taxon', 'stage', 'sex'];
  const lists = Object.fromEntries(names.map((name) => [name, entries.map((entry) => entry[name] ?? '')]));
  return { uploadId: id, sheet, headerRow, layout: mapping.layout, columnCount: mapping.columns.length, ...lists };
}

test(
  'an accepted proposal is imported, and remembered for the same headers',
  withLoader(async ({ db, actions, check, shown, importNow }) => {
    const upload = await check(csvFile(WIDE_ROWS));
    assert.match(await shown(upload.id), /Accept the mapping.*Left out Total/);
    assert.is((await actions.acceptMapping({ uploadId: upload.id, revision: upload.revision + 1 })).status, 409);
    await actions.acceptMapping({ uploadId: upload.id, revision: upload.revision });
    assert.match(await shown((await check(csvFile(WIDE_ROWS))).id), 'remembered mapping');
    await importNow(upload);
    assert.is((await counts(db)).length, 6);
  }),
);

test(
  'rows are left out by name, and the mapping downloads as the command line takes it',
  withLoader(async ({ db, url, check, ended, importNow }) => {
    const { actions } = testClient(MappingView, url);
    const rows = [
      ['Calanus', 1],
      ['Oithona', 2],
      ['Temora', 4],
    ].map((row) => ['C1', 'S1', ...row]);
    const upload = await check(csvFile([['Cruise', 'Sample', 'Taxon', 'Count'], ...rows]));
    const uploadId = upload.id;
    const saved = async () => Mapping.parse(JSON.parse((await actions.downloadMapping({ uploadId })).html));
    await actions.saveMapping(fieldsFor(upload));
    assert.equal(await saved(), upload.preview.mapping);

    await actions.saveMapping({ ...fieldsFor(upload), moreLeftOut: 'Calanus\nTemora' });
    await ended(uploadId);
    assert.equal(textOf((await actions.showResult({ uploadId })).html).match(/\d \w+ \d count/g), [
      '3 Oithona 2 count',
    ]);
    await actions.saveMapping({ ...fieldsFor(upload), moreLeftOut: ' Temora ', confirm: true });
    assert.equal((await saved()).taxonRows, [{ header: 'Temora', role: 'left_out' }]);
    await importNow(upload);
    assert.equal(await counts(db), ['Calanus 1', 'Oithona 2']);
  }),
);

test(
  'a remembered mapping can be forgotten',
  withLoader(async ({ url, actions, check, ended, shown }) => {
    const { id: uploadId, revision } = await check(csvFile(WIDE_ROWS));
    const editor = testClient(MappingView, url, { params: { uploadId } });
    assert.not.match((await editor.page()).html, 'Forget the mapping');
    await actions.acceptMapping({ uploadId, revision });
    await ended(uploadId);
    assert.match((await editor.page()).html, 'Forget the mapping');
    await editor.actions.forgetMapping({ uploadId });
    assert.match(await shown(uploadId), 'Accept the mapping');
    assert.match(await shown((await check(csvFile(WIDE_ROWS))).id), 'Accept the mapping');
  }),
);

test.run();
