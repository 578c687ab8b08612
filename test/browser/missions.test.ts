import { readFile } from 'node:fs/promises';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertAccessible, withPage } from '../support/browser.js';
import { child, readArchive } from '../support/darwin-core.js';
import { counts, everyRecord, importRows } from '../support/imports.js';
import { description, stationSheet, untidyRows } from '../support/missions.js';
import { AWKWARD_TEXT } from '../support/todos.js';
import { photo } from '../uploads/fixtures.js';

const file = (content, name = 'list.csv') => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
const link = (page, name) => page.getByRole('link', { name, exact: true }).click();
const button = (page, name) => page.getByRole('button', { name, exact: true }).click();

async function openDialog(page, name, title) {
  await link(page, name);
  await page.getByRole('heading', { name: title }).waitFor();
  await assertAccessible(page);
}

async function publish(page) {
  await page.getByLabel('Title').fill(AWKWARD_TEXT);
  await page.getByLabel('Abstract').fill(description.abstract);
  await page.getByLabel('Contact name').fill(description.contactName);
  await page.getByLabel('Contact email').fill(description.contactEmail);
  await page.getByLabel('Citation').fill(description.citation);
  await button(page, 'Save the description');
  const [saved] = await Promise.all([page.waitForEvent('download'), link(page, 'Download the Darwin Core Archive')]);
  return readArchive(await readFile(await saved.path()));
}

test(
  'samples are mended by typing and by a station sheet, and then published',
  withPage(async (page, { db }) => {
    await importRows(db, [...untidyRows, ['Calanus', 4, { SAMPLEID: AWKWARD_TEXT }]]);
    await page.goto('/missions');
    await assertAccessible(page);
    await link(page, 'M1');
    await assertAccessible(page);
    await link(page, 'Publish');
    await link(
      page.getByRole('listitem').filter({ hasText: '3 samples have no position' }).first(),
      'Type or paste them',
    );
    await page.waitForURL(/unfit/);

    await openDialog(page, `Correct sample ${AWKWARD_TEXT}`, AWKWARD_TEXT);
    await page.getByLabel('Latitude').fill("43°00.0'N");
    await page.getByLabel('Longitude').fill('-61');
    await page.keyboard.press('Enter');
    await page.getByText('2 samples lack').waitFor();
    await page.locator('#samples a:focus').waitFor();

    await openDialog(page, 'Load a station sheet', 'Load a station sheet');
    await page.getByLabel('Station sheet', { exact: true }).setInputFiles(file(`${stationSheet}S9,,1,1\n`));
    await button(page, 'Load');
    await page.getByText('The mission has no sample "S9"').waitFor();
    await page.getByText('Every sample has a position and a date.').waitFor();
    await assertAccessible(page);
    await button(page, 'Close');

    await link(page, 'Publish');
    await openDialog(page, 'Describe the dataset', 'Describe the dataset');
    const { eml, Event } = await publish(page);
    await assertAccessible(page);
    assert.is(child(eml, 'dataset', 'title').text, AWKWARD_TEXT);
    assert.equal(Event.map(({ decimalLatitude }) => decimalLatitude).sort(), ['43', '44.5', '45']);
  }),
);

test(
  'a mission is renamed, has an import undone and a photo attached, and is deleted',
  withPage(
    async (page, { db }) => {
      await importRows(db, [['Calanus', 1]]);
      await importRows(db, [['Calanus', 2]]);
      await page.goto('/missions/1');
      await openDialog(page, 'Undo', 'Undo this import?');
      await Promise.all([page.waitForEvent('load'), button(page, 'Undo import')]);
      assert.equal(await counts(db), ['Calanus 1']);

      await openDialog(page, 'Rename', 'Rename mission');
      await page.getByRole('textbox').fill(AWKWARD_TEXT);
      await Promise.all([page.waitForEvent('load'), button(page, 'Rename')]);
      assert.is(await page.locator('h1').textContent(), AWKWARD_TEXT);

      await page.getByLabel('Add photos or field sheets').setInputFiles(file(await photo('png'), 'net.png'));
      await page.locator('img.thumbnail').evaluate((image) => image.decode());
      await assertAccessible(page);
      await button(page, 'Delete net.png');
      await button(page, 'Delete');
      await page.locator('.thumbnail').waitFor({ state: 'detached' });

      await openDialog(page, 'Delete', 'Delete this mission?');
      await button(page, 'Delete mission');
      await page.getByText('No missions yet').waitFor();
      await assertAccessible(page);
    },
    { flags: { jobs: 1 } },
  ),
);

test(
  'a taxon list is loaded and searched, and shows a misspelt name',
  withPage(async (page, { db }) => {
    await importRows(db, untidyRows);
    await page.goto('/taxa');
    await assertAccessible(page);
    await openDialog(page, 'Load a taxon list', 'Load a taxon list');
    await page.getByLabel('Taxon list', { exact: true }).setInputFiles(file('Name\nCalanus\nClausocalanus\n'));
    await button(page, 'Load');
    await button(page, 'Close');
    await page.getByRole('row', { name: 'Clausoclanus Clausocalanus 1' }).waitFor();
    await page.getByRole('searchbox', { name: 'Search' }).fill('clauso');
    await page.getByRole('cell', { name: 'Calanus', exact: true }).waitFor({ state: 'detached' });
    await assertAccessible(page);
  }),
);

test(
  'with JavaScript off, a mission still gets from its station sheet to its archive',
  withPage(
    async (page, { db }) => {
      await importRows(db, untidyRows);
      await page.goto('/missions/1');
      await page.getByLabel('Add photos or field sheets').setInputFiles(file('%PDF-1.7', 'deck.pdf'));
      await button(page, 'Upload');
      await page.getByRole('link', { name: 'deck.pdf' }).waitFor();
      await link(page, 'Load a station sheet');
      await page.getByLabel('Station sheet', { exact: true }).setInputFiles(file(stationSheet));
      await button(page, 'Load');
      await page.getByText('Loaded the details of 2 samples.').waitFor();
      await button(page, 'Close');
      await link(page, 'Correct sample S2');
      await page.getByLabel('Volume filtered').fill('30');
      await button(page, 'Save');
      await link(page, 'Publish');
      await link(page, 'Describe the dataset');
      assert.is((await publish(page)).Event.length, 2);
      assert.is((await everyRecord(db))[2].volume_filtered, 30);
    },
    { javaScriptEnabled: false },
  ),
);

test.run();
