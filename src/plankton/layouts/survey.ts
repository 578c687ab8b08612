import type { Sheet } from '../../sheets/workbook.js';
import type { RecallMapping } from '../mapping/mapping.js';
import { findTemplate, guessHeaderRow } from './header-row.js';
import type { ReadingOptions } from './options.js';
import type { Plan } from './plan.js';
import type { Preview } from './preview.js';
import { readHead, type Table, tableAt } from './table.js';
import { planFromTemplate } from './template.js';

/** What the first rows of one sheet show about how to read it. */
export interface Survey extends Pick<Preview, 'mapping' | 'mappingSource' | 'signature'> {
  sheet: Sheet;
  table: Table;
  plan: Plan | undefined;
  /** How sure it is that the sheet holds plankton: 0 is not at all. */
  confidence: number;
}

export async function surveySheet(sheet: Sheet, options: ReadingOptions, _recall?: RecallMapping): Promise<Survey> {
  const head = await readHead(sheet, options.headerRow);
  const known = findTemplate(options.headerRow ? head.filter(({ number }) => number === options.headerRow) : head);
  const table = tableAt(head, options.headerRow ?? known?.headerRow ?? guessHeaderRow(head));
  const plan = known && planFromTemplate(known.template, table);
  return { sheet, table, plan, confidence: known?.share ?? 0, mapping: null, mappingSource: null, signature: '' };
}
