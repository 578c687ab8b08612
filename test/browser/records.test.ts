import { readFile } from 'node:fs/promises';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertAccessible, settled, withPage } from '../support/browser.js';
import { addFilter, chipsShown, countShown, filterField, seedTows, valuesShown } from '../support/records-page.js';
import { AWKWARD_TEXT } from '../support/todos.js';

test(
  'the form follows the column and the match type',
  withPage(async (page, server) => {
    await page.goto('/records');
    await filterField(page, 'Column').waitFor();
    await assertAccessible(page);
    await seedTows(server);
    const matches = () => filterField(page, 'Match type').locator('option').allTextContents();
    assert.equal(await matches(), [
      'is exactly',
      'is not',
      'is one of',
      'starts with',
      'contains',
      'is empty',
      'is not empty',
    ]);
    await filterField(page, 'Value').fill('oit');
    await page.locator('datalist option[value=Oithona]:only-child').waitFor({ state: 'attached' });
    await filterField(page, 'Match type').selectOption('is empty');
    await filterField(page, 'Value').waitFor({ state: 'hidden' });

    await addFilter(page, 'Date', 'is between', '2024-04-02');
    await page.locator('#filter-form-to-errors', { hasText: 'Please specify a value.' }).waitFor();
    await assertAccessible(page);
    assert.is(await filterField(page, 'Value').inputValue(), '2024-04-02');
    await filterField(page, 'Up to').fill('2024-04-03');
    await page.keyboard.press('Enter');
    await countShown(page, '60 records');
    await page.getByText('Added filter!').waitFor();
    assert.is(await filterField(page, 'Value').inputValue(), '');
    await page.getByRole('link', { name: /^Remove Date/ }).click();
    await page.getByText('Added filter!').waitFor({ state: 'detached' });
  }),
);

test(
  'filters live in the address, through Back, Forward and reload',
  withPage(async (page, server) => {
    await seedTows(server);
    await page.goto('/records');
    await addFilter(page, 'Taxon', 'is exactly', AWKWARD_TEXT);
    await countShown(page, '40 records');
    await addFilter(page, 'Station', 'contains', 'hl_');
    await countShown(page, '20 records');
    await page.goBack();
    await countShown(page, '40 records');
    await page.goForward();
    await countShown(page, '20 records');
    await page.reload();
    assert.equal(await chipsShown(page), [`Taxon is exactly “${AWKWARD_TEXT}”`, 'Station contains “hl_”']);
    await addFilter(page, 'Stage', 'is not empty');
    await countShown(page, '0 records');
    await page.getByRole('link', { name: 'Clear all' }).click();
    await countShown(page, '120 records');
  }),
);

test(
  'quick changes on a slow link all count',
  withPage(async (page, server) => {
    await seedTows(server);
    await page.goto('/records?filter=taxon:is:oithona&filter=value:at-most:60');
    const link = new EventTarget();
    const mended = new Promise((resolve) => link.addEventListener('mended', resolve));
    await page.route(/action=(addFilter|removeFilters)/, (route) => mended.then(() => route.continue()));
    await page.getByRole('link', { name: /^Remove Taxon/ }).click();
    await addFilter(page, 'Station', 'is exactly', 'HL_02');
    await page.getByRole('link', { name: /^Remove Value/ }).click();
    await page.locator('#sort-by-date').press('Enter');
    link.dispatchEvent(new Event('mended'));
    await page.waitForURL('/records?filter=station:is:HL_02&sort=date');
    await countShown(page, '60 records');
    assert.equal(await chipsShown(page), ['Station is exactly “HL_02”']);
    await page.locator('[data-hx-overlay]').waitFor({ state: 'detached' });
  }),
);

test(
  'the table sorts, scrolls on and opens a record',
  withPage(async (page, server) => {
    await seedTows(server);
    await page.goto('/records?sort=value');
    await page.locator('#sort-by-value').press('Enter');
    await page.locator('[aria-sort=descending] a:focus').waitFor();
    assert.is((await valuesShown(page)).length, 50);
    for (const rows of [100, 120]) {
      await page.keyboard.press('End');
      await page.locator(`#record-rows tr:nth-child(${rows})`).waitFor();
      await settled(page);
    }
    assert.equal(
      await valuesShown(page),
      Array.from({ length: 120 }, (_, index) => 120 - index),
    );
    await page.getByRole('link', { name: AWKWARD_TEXT }).last().click();
    await page.getByRole('dialog', { name: AWKWARD_TEXT }).getByText('sheet “Sheet1”, row 4').waitFor();
    await assertAccessible(page);
  }),
);

test(
  'a bar adds its filter by keyboard or pointer, and the filters are saved and exported',
  withPage(
    async (page, server) => {
      await seedTows(server);
      await page.goto('/records');
      await page.getByRole('link', { name: 'Totals and charts' }).click();
      await page.getByText('Table of these figures').last().click();
      await assertAccessible(page);
      assert.is(await page.evaluate('document.documentElement.scrollWidth'), 375);
      await page.getByRole('link', { name: 'Oithona: 2,420' }).press('Enter');
      await countShown(page, '40 records');
      await page.locator('#results :focus').waitFor();
      await page.goBack();
      await page.getByRole('link', { name: /^Oithona in HL_02/ }).click();
      await countShown(page, '20 records');

      await page.getByRole('link', { name: 'Save filters' }).click();
      await page.getByLabel('Name').fill(AWKWARD_TEXT);
      await assertAccessible(page);
      await page.keyboard.press('Enter');
      await page.locator('#saved-filters').getByRole('link', { name: AWKWARD_TEXT }).click();
      await page.waitForURL('/records?filter=station:is:HL_02&filter=taxon:is:Oithona');
      await filterField(page, 'Column').waitFor();

      await page.getByRole('link', { name: 'Export' }).click();
      await page.getByText('Long CSV').waitFor();
      await assertAccessible(page);
      const [file] = await Promise.all([page.waitForEvent('download'), page.getByText('Long CSV').click()]);
      assert.is((await readFile(await file.path(), 'utf8')).trim().split('\n').length, 21);
    },
    { viewport: { width: 375, height: 700 } },
  ),
);

test(
  'it all works without JavaScript',
  withPage(
    async (page, server) => {
      await seedTows(server);
      await page.goto('/records?filter=station:is:HL_02');
      await addFilter(page, 'Value', 'is at least', '');
      await page.getByText('Please specify a value.').waitFor();
      await addFilter(page, 'Value', 'is at least', '11');
      await countShown(page, '55 records');
      assert.ok(await page.locator('.filter-added').isVisible());
      await page.getByRole('link', { name: 'Show more' }).click();
      await page.waitForURL(/after=/);
      assert.equal(await valuesShown(page), [112, 114, 116, 118, 120]);
      await page.getByRole('link', { name: 'Totals and charts' }).click();
      await page.getByRole('link', { name: 'Add up these records' }).click();
      await page.getByRole('link', { name: /^Oithona: / }).click();
      await countShown(page, '18 records');
    },
    { javaScriptEnabled: false },
  ),
);

test.run();
