import type { SheetLimits } from '../limits.js';
import { finishedRows, hiddenRowsOf } from '../rows.js';
import { words } from '../words.js';
import type { HiddenParts, Row, Sheet, Workbook } from '../workbook.js';
import type { Zip } from '../zip.js';
import { readContents } from './contents.js';
import type { Book } from './row-builder.js';
import { SharedStrings } from './shared-strings.js';
import { sheetRows } from './sheet-rows.js';
import { readNumberFormats } from './styles.js';
import { type Survey, surveySheet } from './survey.js';

export async function openXlsx(zip: Zip, limits: SheetLimits): Promise<Workbook> {
  const { tabs, epoch, awaitsCalculation, stylesPart, lacksStyles, stringsPart } = await readContents(zip);
  const strings = new SharedStrings(zip, stringsPart);
  const book: Book = { zip, strings, epoch, formats: stylesPart ? await readNumberFormats(zip, stylesPart) : [] };

  const sheets = tabs.map(({ name, hidden, part }, index): Sheet => {
    let survey: Promise<Survey> | undefined;
    const surveyed = (part: string): Promise<Survey> => (survey ??= surveySheet(zip, part, awaitsCalculation));
    async function* rows(): AsyncGenerator<readonly Row[]> {
      if (!part) return;
      const { merges, calculated } = await surveyed(part);
      yield* finishedRows(sheetRows(book, part, calculated), limits, merges);
    }
    async function hiddenParts(): Promise<HiddenParts> {
      const { hidesRows = false, hiddenColumns = [] } = part ? await surveyed(part) : {};
      return { rows: hidesRows ? await hiddenRowsOf(rows()) : [], columns: [...hiddenColumns] };
    }
    return { number: index + 1, name, hidden, rows, hiddenParts };
  });
  return {
    format: 'xlsx',
    sheets,
    epoch,
    assumptions: lacksStyles ? [words.noStyles()] : [],
    close: () => strings.close(),
  };
}
