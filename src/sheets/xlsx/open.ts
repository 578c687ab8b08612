import type { SheetLimits } from '../limits.js';
import { finishedRows } from '../rows.js';
import type { Row, Sheet, Workbook } from '../workbook.js';
import type { Zip } from '../zip.js';
import { readContents } from './contents.js';
import type { Book } from './row-builder.js';
import { SharedStrings } from './shared-strings.js';
import { sheetRows } from './sheet-rows.js';
import { readNumberKinds } from './styles.js';
import { type Survey, surveySheet } from './survey.js';

export async function openXlsx(zip: Zip, limits: SheetLimits): Promise<Workbook> {
  const { tabs, epoch, awaitsCalculation, stylesPart, stringsPart } = await readContents(zip);
  const strings = new SharedStrings(zip, stringsPart);
  const book: Book = { zip, strings, epoch, kinds: stylesPart ? await readNumberKinds(zip, stylesPart) : [] };

  const sheets = tabs.map(({ name, hidden, part }, index): Sheet => {
    let survey: Promise<Survey> | undefined;
    async function* rows(): AsyncGenerator<readonly Row[]> {
      if (!part) return;
      survey ??= surveySheet(zip, part, awaitsCalculation);
      const { merges, calculated } = await survey;
      yield* finishedRows(sheetRows(book, part, calculated), limits, merges);
    }
    return { number: index + 1, name, hidden, rows };
  });
  return { format: 'xlsx', sheets, epoch, assumptions: [], close: () => strings.close() };
}
