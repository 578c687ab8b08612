import { headerKey } from '../../sheets/values/header.js';
import { cellText } from '../../sheets/values/text.js';
import type { Row } from '../../sheets/workbook.js';
import { ownExport } from './own-export.js';
import { phytoplankton } from './phytoplankton.js';
import { shareFound, type Template } from './template.js';
import { bioness, zooplankton } from './zooplankton.js';

const TEMPLATES = [ownExport, zooplankton, bioness, phytoplankton];
const ROWS_SEARCHED = 100;

interface Likeness {
  template: Template;
  headerRow: number;
  /** Below 1 when columns are missing. */
  share: number;
}

/** The first of these rows that is the header of a known layout, or nearly so. */
export function findTemplate(rows: readonly Row[]): Likeness | undefined {
  for (const { number, cells } of rows.slice(0, ROWS_SEARCHED)) {
    const keys = new Set(cells.map((cell) => headerKey(cellText(cell))));
    const [best] = TEMPLATES.map((template) => ({ template, headerRow: number, share: shareFound(template, keys) }))
      .filter(({ template, share }) => share >= template.likeness)
      .sort((a, b) => b.share - a.share);
    if (best) return best;
  }
  return undefined;
}
