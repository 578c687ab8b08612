import type { Page } from 'playwright-core';
import * as assert from 'uvu/assert';
import { inBrowser } from '../support/browser.js';
import { workbookFile } from '../support/workbooks.js';
import { sh, whileRunning } from './shell.js';

const HEADERS =
  `MISSION DATE STN TOW# GEAR EVENT SAMPLEID DEPTH ANALYSIS SPLIT ALIQUOT SPLIT_FRACTION TAXA NCODE STAGE SEX
  DATA_VALUE PROC_CODE WHAT_WAS_IT`.split(/\s+/);
const TOW = ['M1', { date: '2024-04-03' }, 'HL_02', '1-1', 202, 1, 'S1', 100, 1, 1, 1, 0.5];

const withRingnet = (folder: string, body: (page: Page) => Promise<unknown>) =>
  whileRunning(folder, 'npx ringnet --port 0', (baseURL) => inBrowser({ baseURL }, body));

export const servesEveryPage = (folder: string) =>
  withRingnet(folder, async (page) => {
    const answers: [path: string, status: number][] = [];
    page.on('response', (response) => answers.push([new URL(response.url()).pathname, response.status()]));
    await page.goto('/');
    const links = await page.locator('.site-header a[href^="/"]').all();
    for (const href of await Promise.all(links.map((link) => link.getAttribute('href')))) {
      await page.goto(String(href));
      await page.waitForFunction('window.htmx');
    }
    assert.equal(
      answers.filter(([, status]) => status >= 400),
      [],
    );
    const served = answers.map(([path]) => path.replace(/\.\w{12}\./, '.'));
    const pages = ['/plankton', '/records', '/missions', '/taxa', '/todos', '/account'];
    const assets = ['app.js', 'app.css', 'drop-zone.js', 'favicon.svg'].map((name) => `/build/${name}`);
    assert.equal(
      [...pages, ...assets].filter((path) => !served.includes(path)),
      [],
    );
  });

export async function importsAWorkbook(folder: string) {
  await withRingnet(folder, importWorkbook);
  assert.match(await sh(folder, 'npx ringnet export'), /^M1,.*Calanus.*,417,/m);
}

export const importsInDevMode = (checkout: string) =>
  whileRunning(checkout, 'npm run dev -- --port 0', (baseURL) => inBrowser({ baseURL }, importWorkbook));

async function importWorkbook(page: Page) {
  await page.goto('/plankton');
  const workbook = workbookFile([HEADERS, [...TOW, 'Calanus', 58, null, null, 417, 20, 1]]);
  await page.locator('input[type=file]').setInputFiles(workbook);
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByRole('link', { name: 'See the records' }).click();
  await page.getByRole('cell', { name: '417' }).first().waitFor();
}
