import { Refusal } from '../../src/base/refusal.js';
import { defaultLimits, type SheetLimits } from '../../src/sheets/limits.js';
import { openWorkbook } from '../../src/sheets/open.js';
import { rejection } from './rejection.js';

/** A whole workbook. Each sheet's `cells` are by row number less one, with `[]` for a blank row. */
export async function readBook(file: string, limits: Partial<SheetLimits> = {}) {
  const book = await openWorkbook(file, { ...defaultLimits, ...limits });
  try {
    const sheets = [];
    for (const { rows, hiddenParts: _, ...tab } of book.sheets) {
      const cells = [];
      for await (const batch of rows()) for (const row of batch) cells[row.number - 1] = row.cells;
      sheets.push({ ...tab, cells: Array.from(cells, (row) => row ?? []) });
    }
    return { ...book, sheets };
  } finally {
    await book.close();
  }
}

export const cellsOf = async (file: string, limits?: Partial<SheetLimits>) =>
  (await readBook(file, limits)).sheets[0].cells;

/** The message that a file is refused with. Fails the test if it is read, or fails in any other way. */
export async function refusalOf(file: string, limits?: Partial<SheetLimits>): Promise<string> {
  const error = await rejection(readBook(file, limits));
  if (!(error instanceof Refusal)) throw error;
  return error.message;
}
