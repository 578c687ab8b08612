import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Missions } from '../../src/plankton/model/missions.js';
import { TaxonList } from '../../src/plankton/model/taxon-list.js';
import { assertAccessible, withPage } from '../support/browser.js';
import { readArchive, readBioChem } from '../support/darwin-core.js';
import { elog, logFile, TOWS } from '../support/event-log.js';
import { importRows, zooplanktonFile } from '../support/imports.js';
import { chooseFiles, importButton } from '../support/loader.js';
import { description } from '../support/missions.js';

const link = (within, name) => within.getByRole('link', { name, exact: true }).click();
const button = (within, name) => within.getByRole('button', { name, exact: true }).click();

async function fill(page, fields) {
  for (const [label, value] of Object.entries(fields)) await page.getByLabel(label, { exact: true }).fill(value);
}

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), link(page.getByRole('dialog'), name)]);
  const bytes = readFileSync(await file.path());
  await button(page.getByRole('dialog'), 'Close');
  return bytes;
}

test(
  'a log and a count sheet become both archives, with no coordinate typed',
  withPage(
    async (page, { db }) => {
      await new TaxonList(db).replace('list.csv', [
        { name: 'Calanus finmarchicus', code: '58', aphia_id: 104464 },
        { name: 'Oithona similis', code: '127', aphia_id: 106656 },
      ]);
      await page.goto('/plankton');
      await chooseFiles(page, logFile(elog()));
      await page.getByText('This starts the mission M1.').waitFor();
      await assertAccessible(page);
      await importButton(page).click();
      await page.getByText('Counts that you load later').waitFor();

      await page.goto('/plankton');
      await chooseFiles(page, zooplanktonFile(TOWS));
      await importButton(page).click();
      await link(page, 'Mission M1');
      await page.getByText('Flowmeter: (1400 − 1000) × 0.3 m × 0.4418 m²').waitFor();
      await link(page, 'Publish');
      await page.getByText('Not yet fit for OBIS.').waitFor();
      await assertAccessible(page);

      await link(page, 'Describe the dataset');
      const { title, abstract, contactName, contactEmail, citation } = description;
      await fill(page, {
        Title: title,
        Abstract: abstract,
        'Contact name': contactName,
        'Contact email': contactEmail,
        Citation: citation,
      });
      await page.getByLabel('Licence').selectOption('CC-BY-4.0');
      await page.keyboard.press('Escape');
      await button(page, 'Keep editing');
      await button(page, 'Save the description');
      const { Event } = await readArchive(await download(page, 'Download the Darwin Core Archive'));
      await page.getByRole('region', { name: 'OBIS' }).getByText('Ready for OBIS.').waitFor();
      assert.equal(
        Event.map((each) => [each.decimalLatitude, each.sampleSizeValue]),
        [
          ['44.25', '53'],
          ['44.5', '66.3'],
        ],
      );

      await link(page, 'Describe the mission');
      await fill(page, { Descriptor: '18SK24001' });
      await button(page, 'Save the description');
      const { BCS_P, BCD_P } = await readBioChem(await download(page, 'Download the BioChem tables'));
      assert.equal(
        BCS_P.map((each) => [each.mission_leader, each.pl_headr_slon]),
        [
          ['Chief', '-63.5'],
          ['Chief', '-63.2'],
        ],
      );
      assert.equal(
        BCD_P.map(({ pl_gen_counts }) => pl_gen_counts),
        ['53', '10', '7'],
      );
    },
    { flags: { jobs: 1 } },
  ),
);

test(
  'a block from a spreadsheet is pasted into the table of samples, in order or by name',
  withPage(async (page, { db }) => {
    await importRows(
      db,
      ['S1', 'S2'].map((SAMPLEID) => ['Calanus', 1, { SAMPLEID }]),
    );
    const paste = (label, text) =>
      page.getByLabel(label).evaluate((cell, block) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', block);
        cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
      }, text);
    await page.goto('/missions/1');
    await link(page, 'Edit the table');
    await paste('Latitude of S2', '1\t2\r\n3\t4\r\n');
    await page.getByText('The block does not fit').waitFor();
    await paste('Latitude of S1', "44°15.0'N\t63°30.0'W\r\n45\t-262\r\n");
    await paste('Volume filtered (m³) of S1', 'S2\t30,5\nS1\t12');
    await button(page, 'Save');
    await page.getByText('Nothing was saved').waitFor();
    await assertAccessible(page);
    await page.getByLabel('Longitude of S2').fill('-62');
    await button(page, 'Save');
    await page.getByText('Every sample has a position and a date.').waitFor();
    const samples = await (await new Missions(db).get(1)).samples.all();
    assert.equal(
      samples.map(({ correction }) => correction),
      [
        { latitude: 44.25, longitude: -63.5, volume_filtered: 12 },
        { latitude: 45, longitude: -62, volume_filtered: 30.5 },
      ],
    );
  }),
);

test.run();
