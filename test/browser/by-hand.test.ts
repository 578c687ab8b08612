import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertAccessible, withPage } from '../support/browser.js';
import { counts, importRows } from '../support/imports.js';
import { countShown } from '../support/records-page.js';

const link = (page, name) => page.getByRole('link', { name, exact: true }).click();
const button = (page, name) => page.getByRole('button', { name, exact: true }).click();

test(
  'a record is corrected and another withdrawn, and two taxa are merged, while the lists behind follow',
  withPage(async (page, { db }) => {
    await importRows(db, [
      ['Calanus', 1],
      ['Calnus', 2],
      ['Oithona', 3],
    ]);
    await page.goto('/records');
    await link(page, 'Calanus');
    await link(page, 'Correct');
    await page.getByRole('dialog').getByLabel('Value', { exact: true }).fill('41');
    await page.getByLabel('Reason').fill('Recounted');
    await assertAccessible(page);
    await button(page, 'Save');
    await page.getByText('Corrected by').waitFor();
    await page.locator('#record-rows td', { hasText: '41' }).waitFor();
    await page.keyboard.press('Escape');

    await link(page, 'Oithona');
    await link(page, 'Withdraw');
    await page.getByLabel('Reason').fill('Wrong jar');
    await button(page, 'Withdraw');
    await page.getByText('withdrew this record').waitFor();
    await page.keyboard.press('Escape');
    await countShown(page, '2 records');
    await page.goto('/missions/1/withdrawn');
    await assertAccessible(page);

    await page.goto('/taxa');
    await link(page, 'Correct or merge Calnus');
    await page.getByLabel('Right name').fill('Calanus');
    await button(page, 'Save');
    await page.getByText('Also typed Calnus').waitFor();
    // Without the toast, which may be fading.
    await page.reload();
    await assertAccessible(page);
    await button(page, 'Undo');
    await page.getByRole('link', { name: 'Calnus', exact: true }).waitFor();
    assert.equal(await counts(db), ['Calanus 41', 'Calnus 2']);
  }),
);

test.run();
