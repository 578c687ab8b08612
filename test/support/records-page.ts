import type { Page } from 'playwright-core';
import { seedRecords } from './records.js';
import { AWKWARD_TEXT } from './todos.js';

/** 120 records, valued 1 to 120: 40 of each of three taxa, at two stations in turn. */
export const seedTows = ({ db }) =>
  seedRecords(
    db,
    Array.from({ length: 120 }, (_, index) => ({
      taxon: ['Calanus finmarchicus', 'Oithona', AWKWARD_TEXT][index % 3],
      sample: `S${index % 4}`,
      station: index % 2 ? 'HL_02' : 'BBL_01',
      date: `2024-04-0${1 + (index % 4)}`,
      value: index + 1,
    })),
  );

export const filterField = (page: Page, label: string) => page.getByLabel(label, { exact: true });

export async function addFilter(page: Page, column: string, match: string, value?: string) {
  await filterField(page, 'Column').selectOption({ label: column });
  await filterField(page, 'Match type').selectOption({ label: match });
  if (value !== undefined) await filterField(page, 'Value').fill(value);
  await page.getByRole('button', { name: 'Add filter' }).click();
}

export const countShown = (page: Page, name: string) => page.getByRole('heading', { name, exact: true }).waitFor();

export const chipsShown = (page: Page) => page.locator('#chips .chip').allTextContents();

export const valuesShown = async (page: Page) =>
  (await page.locator('#record-rows td:nth-child(2)').allTextContents()).map(Number);
