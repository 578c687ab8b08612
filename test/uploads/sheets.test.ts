import { rmSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { currentRecords } from '../../src/plankton/model/current-records.js';
import { MappingStore } from '../../src/plankton/model/mappings.js';
import { settled, withBackground } from '../support/background.js';
import { rejection } from '../support/rejection.js';
import { workbookBytes } from '../support/workbooks.js';
import { countsCsv, ME, pathOf, STRANGER, sent, storedFiles, valuesIn } from './fixtures.js';
import { stepByStep } from './step-by-step.js';

test(
  'the sample cruise is checked and imported by worker threads',
  withBackground({}, async ({ db, uploads }) => {
    const checked = await settled(uploads, await uploads.addSample(ME));
    assert.equal([checked.status, checked.preview.layout, await valuesIn(db)], ['checked', 'azmp-zooplankton', []]);
    const { status, report } = await settled(uploads, await uploads.startImport(ME, checked.id, checked.revision));
    assert.equal([status, report.added, (await valuesIn(db)).length], ['imported', checked.rowsTotal, report.rows]);
  }),
);

test(
  'the preview comes before the check, which for a large file waits in the long lane',
  stepByStep(async ({ db, uploads, step }) => {
    const { id, status } = await uploads.add(ME, sent(countsCsv(6000)));
    assert.is(status, 'pending');
    await step();
    const early = await uploads.get(ME, id);
    assert.equal([early.status, early.preview.rows.length, early.report], ['processing', 10, null]);
    assert.equal(await db.selectFrom('jobs').select('lane').execute(), [{ lane: 'long' }]);
    await step();
    const { rowsDone, report, isWorking } = await uploads.get(ME, id);
    assert.equal([rowsDone, report.added, isWorking], [6000, 6000, false]);
  }),
);

test(
  'a file is read another way without being sent again, and only what was shown is imported',
  stepByStep(async ({ db, uploads, after, check, start }) => {
    const rows = (count) =>
      countsCsv(count)
        .trim()
        .split('\n')
        .map((line) => line.split(','));
    const first = await check(workbookBytes({ Spring: rows(2), Autumn: rows(3) }));
    const lost = await after(uploads.revise(ME, first.id, { sheet: 'Winter' }));
    assert.match(lost.failure, /no sheet .Winter/);
    assert.equal([lost.preview.sheets, lost.isPreviewCurrent], [['Spring', 'Autumn'], false]);

    await uploads.revise(ME, first.id, { headerRow: 2 });
    const second = await after(uploads.revise(ME, first.id, { sheet: 'Autumn', mission: 'Other' }));
    assert.is((await rejection(start(first))).kind, 'conflict');
    const { report } = await after(start(second));
    assert.equal([report.missions[0].name, await valuesIn(db)], ['Other', [1, 2, 3]]);
    assert.is((await rejection(start(second))).kind, 'conflict');
    assert.is((await rejection(uploads.revise(ME, first.id, {}))).kind, 'conflict');
  }),
);

test(
  'an ambiguous date waits for an answer',
  stepByStep(async ({ uploads, after, check, start }) => {
    const asking = await check(countsCsv(2, { date: '03/04/2021' }));
    assert.equal([asking.status, asking.preview.questions[0].option], ['checked', 'dateOrder']);
    await rejection(start(asking, { skipInvalid: true }));
    const { preview, report } = await after(uploads.revise(ME, asking.id, { dateOrder: 'dmy' }));
    assert.equal([preview.records[0].date, report.status], ['2021-04-03', 'checked']);
  }),
);

test(
  'a mapping that is confirmed after the preview does not change the import',
  stepByStep(async ({ db, uploads, after, check, start }) => {
    const { id } = await check('Cruise,Sample,Taxon,Count\nM1,S1,Calanus,4\nM1,S1,Oithona,7\n');
    const shown = await after(uploads.revise(ME, id, { autoMap: true }));
    const { signature, mapping } = shown.preview;
    const columns = mapping.columns.map((column) =>
      column.role === 'value' ? { ...column, measure: 'biomass' } : column,
    );
    await new MappingStore(db).remember(signature, { ...mapping, columns });
    await after(start(shown));
    assert.equal(await currentRecords(db).select('measure').execute(), [{ measure: 'count' }, { measure: 'count' }]);
  }),
);

test(
  'a sheet with errors is imported only without them, and only if the user says so',
  stepByStep(async ({ db, after, check, start }) => {
    const upload = await check(countsCsv(3).replace(',,2,', ',,many,'));
    assert.equal([upload.status, upload.report.errors], ['checked', 1]);
    assert.match((await rejection(start(upload))).message, 'only its valid rows');
    await after(start(upload, { skipInvalid: true }));
    assert.equal(await valuesIn(db), [1, 3]);
  }),
);

test(
  'a file that cannot be read fails with its cause',
  stepByStep(
    async ({ db, context, uploads, after, check, start }) => {
      assert.match((await check('%PDF-1.7\n')).failure, /PDF/);
      assert.match((await check('PK\x03\x04 cut short')).failure, /damaged/);
      assert.match((await check(countsCsv(3).replace('CELLS_LITRE', 'X'))).failure, /CELLS_LITRE/);
      assert.match((await check(countsCsv(6000))).failure, /5,?000 rows/);
      assert.is((await rejection(uploads.add(ME, sent('x'.repeat(2 ** 20 + 1))))).kind, 'too-large');

      const upload = await check(countsCsv(1));
      for (const file of storedFiles(context.settings)) rmSync(pathOf(context.settings, file));
      assert.match((await after(start(upload))).failure, 'no longer on the server');
      assert.equal(await valuesIn(db), []);
    },
    { 'max-rows': 5000, 'max-file-mb': 1 },
  ),
);

test(
  'an upload is private, and comes back only as a download',
  stepByStep(async ({ uploads, check }) => {
    const { id, revision } = await check(countsCsv(1));
    for (const [verb, argument] of [
      ['get'],
      ['revise', {}],
      ['startImport', revision],
      ['cancel'],
      ['retry'],
      ['download'],
      ['delete'],
    ]) {
      assert.is((await rejection(uploads[verb](STRANGER, id, argument))).kind, 'missing', verb);
    }
    assert.equal([await uploads.recent(STRANGER), (await uploads.get(ME, id)).status], [[], 'checked']);
    const { name, inline, content } = await uploads.download(ME, id);
    assert.equal([name, inline, await text(content)], ['counts.csv', false, countsCsv(1)]);
  }),
);

test.run();
