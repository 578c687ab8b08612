import type { RowBuilder } from './row-builder.js';

export const ROW_END = '</row>';

const ROW = /\s*<row r="(\d+)"(?: [\w:]+="[^"<]*")*>/y;
const OPENING = '<c r="([A-Z]+\\d+)"(?: s="(\\d+)")?(?: t="(\\w+)")?';
const FORMULA = '<f(?: \\w+="[^"<]*")*(?:/>|>[^<]*</f>)';
const VALUE = '<v>([^<&\\r]*)</v>|<is><t(?: xml:space="preserve")?>([^<&\\r]*)</t></is>';
const CELL = new RegExp(`${OPENING}(?: ?/>|>(${FORMULA})?(?:${VALUE})</c>)`, 'y');

/**
 * Reads whole rows for as long as they are spelled as Excel spells them, several times faster than an XML parser.
 * Returns where it stopped, at the start of a row that is left to the parser.
 */
export function readPlainRows(xml: string, start: number, builder: RowBuilder): number {
  let at = start;
  while (!builder.isFull) {
    const end = readRow(xml, at, builder);
    if (end === undefined) break;
    at = end;
  }
  return at;
}

function readRow(xml: string, start: number, builder: RowBuilder): number | undefined {
  ROW.lastIndex = start;
  const row = ROW.exec(xml);
  if (!row) return undefined;
  builder.openRow(row[1]);
  let at = ROW.lastIndex;
  CELL.lastIndex = at;
  for (let cell = CELL.exec(xml); cell; cell = CELL.exec(xml)) {
    at = CELL.lastIndex;
    const text = cell[5] ?? cell[6];
    builder.addCell({ reference: cell[1], style: cell[2], type: cell[3], isFormula: cell[4] !== undefined, text });
  }
  if (!xml.startsWith(ROW_END, at)) return undefined;
  builder.closeRow();
  return at + ROW_END.length;
}
