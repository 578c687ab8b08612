import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertAccessible, withPage } from '../support/browser.js';
import { counts, everyRecord, zooplanktonFile } from '../support/imports.js';
import { chooseFiles, importButton, WIDE_ROWS } from '../support/loader.js';
import { AWKWARD_TEXT } from '../support/todos.js';
import { csvFile, workbookFile } from '../support/workbooks.js';

const flags = { jobs: 1 };
const rowsOf = (path) =>
  readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));

test(
  'a chosen workbook opens on its preview, is read another way with no second upload, and imports',
  withPage(
    async (page, { db }) => {
      await page.goto('/');
      await assertAccessible(page);
      const tows = [
        ['A title'],
        ...rowsOf(
          zooplanktonFile([
            ['Calanus', 1],
            ['Oithona', 'many'],
          ]),
        ),
      ];
      await chooseFiles(page, workbookFile({ Notes: [['By'], [AWKWARD_TEXT]], Tows: tows }));
      const importValid = page.getByRole('button', { name: 'Import the valid rows' });
      await importValid.waitFor();
      assert.is(await page.getByLabel('Header row').inputValue(), '2');
      await assertAccessible(page);

      await page.getByLabel('Sheet', { exact: true }).focus();
      await page.getByLabel('Sheet', { exact: true }).selectOption('Notes');
      await page.getByText('Nothing was imported.').waitFor();
      assert.is(await page.locator('.sheet-cells td').textContent(), AWKWARD_TEXT);
      assert.is(await page.evaluate('document.activeElement.name'), 'sheet');
      await assertAccessible(page);
      await page.getByLabel('Header row').fill('0');
      await page.keyboard.press('Enter');
      await page.getByText('Enter a row number').waitFor();
      await page.getByLabel('Header row').fill('');
      await page.getByLabel('Sheet', { exact: true }).selectOption('Tows');

      await importValid.click();
      await page.getByRole('link', { name: 'See the records' }).waitFor();
      await page.reload();
      await page.getByText('Completed').waitFor();
      await assertAccessible(page);
      assert.equal(await counts(db), ['Calanus 1']);
      assert.is((await db.selectFrom('transfers').selectAll().execute()).length, 1);
    },
    { flags },
  ),
);

test(
  'several files are listed, and can be cancelled, retried, opened and deleted',
  withPage(async (page) => {
    await page.goto('/plankton');
    const names = ['<i>R&amp;D é.csv', 'two.csv'];
    await chooseFiles(
      page,
      names.map((name) => ({ name, mimeType: 'text/csv', buffer: Buffer.from('a,b') })),
    );
    await page.getByRole('button', { name: 'Cancel two.csv' }).click();
    await page.getByRole('button', { name: 'Retry two.csv' }).click();
    await page.getByRole('button', { name: 'Cancel two.csv' }).waitFor();
    await page.getByRole('link', { name: names[0], exact: true }).click();
    await page.getByRole('progressbar', { name: 'Work done' }).waitFor();
    await assertAccessible(page);
    await page.getByRole('button', { name: `Delete ${names[0]}` }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
    await page.locator('.upload-panel').waitFor({ state: 'detached' });
    assert.equal(await page.locator('.upload-name a').allTextContents(), ['two.csv']);
  }),
);

test(
  'a proposed mapping is corrected while the records follow',
  withPage(
    async (page, { db }) => {
      await page.goto('/plankton');
      await chooseFiles(page, csvFile(WIDE_ROWS));
      await page.getByRole('link', { name: 'Correct it' }).waitFor();
      await assertAccessible(page);
      await page.getByRole('link', { name: 'Correct it' }).click();
      await page.getByLabel('Role of Temora longicornis').selectOption('left_out');
      await page.getByLabel('Pick Calanus finmarchicus').check();
      await page.getByLabel('Pick Temora longicornis').click({ modifiers: ['Shift'] });
      await page.getByLabel('Measure of the picked columns').selectOption('concentration');
      await page.getByLabel('Unit of the picked columns').fill('ind/m3');
      await page.keyboard.press('Enter');
      await page.locator('#mapping-result').getByText('ind/m3').nth(3).waitFor();
      await page.locator('.mapping-wait').waitFor({ state: 'detached' });
      await assertAccessible(page);
      await page.getByRole('button', { name: 'Confirm the mapping' }).click();
      await importButton(page).click();
      await page.getByText('Imported.', { exact: true }).waitFor();
      assert.equal((await everyRecord(db)).map(({ value, unit }) => `${value} ${unit}`).sort(), [
        '1 ind/m3',
        '2 ind/m3',
        '4 ind/m3',
        '5 ind/m3',
      ]);
    },
    { flags },
  ),
);

test(
  'a mission is typed and Accept or Import pressed at once, with the counts in view',
  withPage(
    async (page, { db }) => {
      const refused = [];
      page.on('response', (response) => response.status() === 409 && refused.push(response.url()));
      await page.setViewportSize({ width: 1366, height: 768 });
      await page.goto('/plankton');
      await chooseFiles(page, csvFile(WIDE_ROWS));
      await page.getByLabel('What are the numbers under').selectOption('Concentrations, in ind/L');
      await page.getByLabel('Mission', { exact: true }).fill('Draft');
      await page.getByLabel('Mission', { exact: true }).press('Enter');
      await page.locator('option[selected]', { hasText: 'in ind/L' }).waitFor({ state: 'attached' });
      await page.getByLabel('Mission', { exact: true }).fill('First');
      await page.getByRole('button', { name: 'Accept the mapping' }).click();
      await page.getByText('for mission First').waitFor();

      await page.goto('/plankton');
      await chooseFiles(page, zooplanktonFile([['Calanus', 17]]));
      await importButton(page).waitFor();
      const { x, width } = await page.getByRole('cell', { name: '17', exact: true }).boundingBox();
      assert.ok(x + width <= 1366);
      await page.getByLabel('Mission', { exact: true }).fill('Second');
      await importButton(page).click();
      await page.getByText('Imported.', { exact: true }).waitFor();
      assert.equal([(await everyRecord(db)).map(({ mission }) => mission), refused], [['Second'], []]);
    },
    { flags },
  ),
);

test(
  'the sample is labelled as synthetic, and the page’s scripts fit in 50 KB',
  withPage(
    async (page) => {
      const scripts = [];
      page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
      await page.goto('/plankton');
      await page.getByRole('button', { name: 'See a sheet checked' }).click();
      await page.getByText('Synthetic data').waitFor();
      const sizes = (await Promise.all(scripts)).map((script) => gzipSync(script).length);
      assert.is(sizes.length, 2);
      assert.ok(sizes[0] + sizes[1] <= 50_000, `${sizes}`);
    },
    { flags },
  ),
);

test(
  'without JavaScript a sheet is uploaded, mapped and imported',
  withPage(
    async (page, { db }) => {
      const whenShown = async (control) => {
        while (!(await control.isVisible())) await page.goto(page.url());
        await control.click();
      };
      await page.goto('/plankton');
      await page.getByRole('button', { name: 'Upload' }).click();
      await page.getByText('No file was chosen').waitFor();
      await chooseFiles(page, csvFile(WIDE_ROWS));
      await page.getByRole('button', { name: 'Upload' }).click();
      await page.getByRole('link', { name: 'Edit the mapping' }).click();
      await page.getByLabel('Role of Temora longicornis').selectOption('left_out');
      await page.getByRole('button', { name: 'Confirm the mapping' }).click();
      await page.getByText('your mapping').waitFor();
      await whenShown(importButton(page));
      await page.getByText('Imported.', { exact: true }).waitFor();
      assert.is((await counts(db)).length, 4);
    },
    { flags, javaScriptEnabled: false },
  ),
);

test.run();
