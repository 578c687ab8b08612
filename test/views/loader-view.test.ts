import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { counts, everyRecord, missionOf, zooplanktonFile } from '../support/imports.js';
import { fileAt, textOf, withLoader } from '../support/loader.js';
import { csvFile, fileOf } from '../support/workbooks.js';

const stageIn = (html) => /shown=([\w-]+)/.exec(html)?.[1];

test(
  'a re-import shows old beside new, and may keep what it would withdraw',
  withLoader(async ({ db, check, shown, importNow }) => {
    await importNow(
      await check(
        zooplanktonFile([
          ['Calanus', 1],
          ['Oitona', 2],
        ]),
      ),
    );
    const second = await check(
      zooplanktonFile([
        ['Calanus', 5],
        ['Oithona', 2],
      ]),
    );
    const preview = await shown(second.id);
    assert.match(preview, 'To add 1 To update 1 Unchanged 0 To withdraw 1');
    assert.match(preview, /Withdraw S1 Oitona.*? 2 Update 2 S1 Calanus.*?count 1 5 Add/);
    assert.match(preview, 'Keep the 1 earlier record');
    await importNow(second, { keepExisting: true });
    assert.match(await shown(second.id), 'Added 1 Updated 1 Unchanged 0 Withdrawn 0');
    assert.equal(await counts(db), ['Calanus 5', 'Oithona 2', 'Oitona 2']);
  }),
);

test(
  'an import withdraws nothing that its preview did not show',
  withLoader(async ({ db, actions, check, shown, importNow }) => {
    const [first, second] = [
      await check(zooplanktonFile([['Calanus', 1]])),
      await check(zooplanktonFile([['Oithona', 2]])),
    ];
    await importNow(first);
    assert.match((await importNow(second)).failure, 'The mission has changed');
    assert.equal(await counts(db), ['Calanus 1']);
    await actions.retryUpload({ uploadId: second.id });
    assert.match(await shown(second.id), 'To withdraw 1');
    await importNow(second);
    assert.equal(await counts(db), ['Oithona 2']);
  }),
);

test(
  'errors are paged and downloaded, and the valid rows import only by choice',
  withLoader(async ({ db, actions, check, shown, importNow }) => {
    const bad = Array.from({ length: 130 }, (_, index) => [`Taxon ${index}`, 'many']);
    const upload = await check(zooplanktonFile([['Calanus', 1], ...bad]));
    const uploadId = upload.id;
    assert.match(await shown(uploadId), /Import the valid rows.*Error 3 DATA_VALUE.*1–25 of 130 Next/);
    assert.match(
      textOf((await actions.showIssues({ uploadId, from: 125 })).html),
      /Error 132 .*126–130 of 130 Previous$/,
    );
    assert.match((await actions.downloadIssues({ uploadId })).headers.get('Content-Disposition'), 'tows-issues.xlsx');
    assert.is((await actions.importUpload({ uploadId, revision: upload.revision })).status, 422);
    await importNow(upload, { skipInvalid: true });
    assert.equal(await counts(db), ['Calanus 1']);
  }),
);

test(
  'it asks for a date order and a mission, and offers one that is spelled alike',
  withLoader(async ({ db, actions, check, shown, importNow }) => {
    await importNow(await check(zooplanktonFile([['Calanus', 1, { MISSION: 'HUD-2024' }]])));
    const upload = await check(zooplanktonFile([['Oithona', 2, { MISSION: '', SAMPLEID: 'S2', DATE: '03/04/2024' }]]));
    const uploadId = upload.id;
    assert.match(await shown(uploadId), /Date order.*names no mission.*is ambiguous/);
    await actions.reviseUpload({ uploadId, mission: 'hud 2024', dateOrder: 'mdy' });
    assert.match(await shown(uploadId), 'Use “HUD-2024”');
    await actions.reviseUpload({ uploadId, mission: 'HUD-2024' });
    assert.is((await importNow(upload)).report.missions[0].name, 'HUD-2024');
    const { date } = (await everyRecord(db)).find(({ sample }) => sample === 'S2');
    assert.is(date, '2024-03-04');
    const { status, html } = await actions.reviseUpload({ uploadId, headerRow: 2 });
    assert.equal([status, html], [409, 'That file has gone to be imported. Upload it again to change it.']);
  }),
);

test(
  'a file that cannot be used is refused by its cause',
  withLoader(async ({ db, actions, check, shown }) => {
    const causeOf = async (path) => shown((await check(path)).id);
    assert.match(await causeOf(fileOf('%PDF-1.7\n', 'a.xlsx')), /Nothing was imported.*PDF/);
    assert.match(await causeOf(fileOf('PK\x03\x04cut short', 'a.xlsx')), /Nothing was imported.*damaged/);
    const header = 'MISSION DATE STN TOW# GEAR EVENT SAMPLEID DEPTH TAXA NCODE STAGE SEX PROC_CODE WHAT_WAS_IT'.split(
      ' ',
    );
    assert.match(await causeOf(csvFile([header, header.map(() => 1)])), /Nothing was imported.*DATA_VALUE/);
    const none = await actions.addFiles({ files: [] });
    assert.equal([none.status, await counts(db)], [422, []]);
    assert.match(none.html, 'No file was chosen');
  }),
);

test(
  'a poll replaces only the progress while work goes on, and is left out once it ends',
  withLoader(
    async ({ actions, page }) => {
      await actions.addFiles({ files: [fileAt(zooplanktonFile([['Calanus', 1]]))] });
      const shown = stageIn((await page({ upload: 1 })).html);
      const idsIn = ({ swaps }) => swaps.map(({ id }) => id);
      assert.equal(idsIn(await actions.watchUpload({ uploadId: 1, shown })), ['upload-1-progress']);
      assert.equal(idsIn(await actions.watchList({ uploadIds: [1] })), ['recent-1-status']);
      await actions.cancelUpload({ uploadId: 1 });
      for (const { html, headers } of [
        await actions.watchUpload({ uploadId: 1, shown }),
        await actions.watchList({ uploadIds: [1] }),
      ]) {
        assert.match(html, 'Cancelled');
        assert.not.match(html, 'data-hx-watch');
        assert.is(headers.get('HQ-HX-Next'), null);
      }
    },
    { jobs: 0 },
  ),
);

test(
  'an upload downloads as it was sent, and a bookmark of a deleted one leads to the loader',
  withLoader(
    async ({ actions, page }) => {
      await actions.addFiles({ files: [new File(['a,b'], 'one.csv'), new File(['c,d'], 'two.csv')] });
      assert.is((await actions.downloadUpload({ uploadId: 2 })).html, 'c,d');
      const { swaps } = await actions.deleteUpload({ uploadId: 2 });
      assert.equal([...new Set(textOf(swaps[1].html).match(/\w+\.csv/g))], ['one.csv']);
      assert.is((await page({ upload: 2 })).headers.get('Location'), '/plankton');
    },
    { jobs: 0 },
  ),
);

test(
  'an import stops rather than update a record that its preview did not show',
  withLoader(async ({ db, actions, check, shown, importNow }) => {
    const mine = await check(zooplanktonFile([['Calanus', 1]]));
    await importNow(await check(zooplanktonFile([['Calanus', 2]])));
    assert.match((await importNow(mine)).failure, 'other records than you were shown');
    assert.equal(await counts(db), ['Calanus 2']);
    await actions.retryUpload({ uploadId: mine.id });
    assert.match(await shown(mine.id), 'To add 0 To update 1');
    await importNow(mine);
    assert.equal(await counts(db), ['Calanus 1']);
  }),
);

test(
  'prose is said to hold no counts, and no question is asked about it',
  withLoader(async ({ check, shown }) => {
    const lines = [
      ['Rinse the net', 'then', 'the jar', 'and', 'its lid'],
      ['Label it', 'in pencil'],
      ['Stow it', 'below'],
    ];
    const { id, status } = await check(csvFile(lines));
    assert.is(status, 'failed');
    assert.match(await shown(id), 'No plankton counts were found');
    assert.not.match(await shown(id), /Accept the mapping|names no mission/);
  }),
);

test(
  'an upload whose import was undone no longer says that it is imported',
  withLoader(async ({ db, page, check, shown, importNow }) => {
    await importNow(await check(zooplanktonFile([['Calanus', 1]])));
    const { id, report } = await importNow(await check(zooplanktonFile([['Calanus', 2]])));
    await (await missionOf(db)).undo(report.id);
    assert.match(await shown(id), 'This import was taken back.');
    assert.match(textOf((await page()).html), /Undone .* Completed 1 added/);
  }),
);

test.run();
