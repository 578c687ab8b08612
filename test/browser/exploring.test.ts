import { readFile } from 'node:fs/promises';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertAccessible, withPage } from '../support/browser.js';
import { seedRecords } from '../support/records.js';
import { chipsShown, filterField } from '../support/records-page.js';

test(
  'one click goes from nothing to charts, where a station filters and a chart is saved',
  withPage(async (page) => {
    await page.goto('/plankton');
    await page.getByRole('button', { name: 'Try a sample' }).click();
    await page.locator('.leading-figure', { hasText: 'Mean individuals per m³' }).waitFor();
    await page
      .locator('#chart-map')
      .getByRole('link', { name: /^HL_02: / })
      .click();
    await page.locator('.leading-figure', { hasText: 'in 1 sample' }).waitFor();
    assert.is((await chipsShown(page)).at(-1), 'Station is exactly “HL_02”');
    await page.getByRole('link', { name: 'Family', exact: true }).click();
    await page.getByRole('heading', { name: 'Leading families' }).waitFor();
    await page.getByRole('link', { name: 'Log scale' }).click();
    await page.waitForURL(/rank=family&scale=log$/);
    await page.locator('#scale-log[aria-current]').waitFor();
    const save = page.getByRole('link', { name: 'Save “Leading families” as SVG' });
    const [file] = await Promise.all([page.waitForEvent('download'), save.click()]);
    assert.match(await readFile(await file.path(), 'utf8'), /Log scale.*Oithonidae.*HL_02/s);

    await filterField(page, 'Column').selectOption('genus');
    await filterField(page, 'Match type').selectOption('one-of');
    await filterField(page, 'Value').fill('Calanus, oith');
    await page.locator('datalist option[value="Calanus, Oithona"]').waitFor({ state: 'attached' });
  }),
);

test(
  'names are matched while the page watches, and a homonym is settled by its lineage',
  withPage(
    async (page, { db }) => {
      await seedRecords(db, [{ taxon: 'Calanus sp.' }, { taxon: 'FRITILLARIA' }]);
      await page.goto('/taxa');
      await page.getByRole('button', { name: 'Match with WoRMS' }).click();
      await page.getByText('1 of 2 taxa with an AphiaID').waitFor();
      await assertAccessible(page);
      await page.locator('.naming li', { hasText: 'Chordata' }).getByRole('button').click();
      await page.getByText('2 of 2 taxa with an AphiaID').waitFor();
      await page.getByRole('row', { name: /FRITILLARIA 21/ }).waitFor();
    },
    { flags: { jobs: 1 } },
  ),
);

test.run();
