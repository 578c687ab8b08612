import { createHash } from 'node:crypto';
import { parseDegrees } from '../../../sheets/values/degrees.js';
import { headerKey } from '../../../sheets/values/header.js';
import { findRate } from '../../../sheets/values/unit.js';
import type { Cell, Row } from '../../../sheets/workbook.js';
import { splitPosition } from '../table/position.js';
import { fullHeader, type Line, LONGEST_HEADER, plainText, type Table } from '../table/table.js';
import { isSurroundings, PLACING, roleAskedBy } from './headers.js';
import { says } from './match.js';
import { looksLikeTaxon } from './taxa.js';
import { isOnlyAmount, isOnlyStage, readValueHeader, type ValueHeader } from './value-header.js';

export const LONGEST_LABEL = 30;
const SCALED =
  /\b(?:thousands|millions|milliers)\b.*|\b(?:log\w*|ln|sqrt|root)[ -]transformed|\blog(?:10)? ?\(.*|(?<![\p{L}\d] ?)[x×] ?10{2,}\b/iu;

/** The columns, with what the row above their headers adds to them. */
export const stackHeaders = (table: Table): Table => stackMeasures(stackTaxa(table));

/** "Counts" over some taxa and "Density (ind/L)" over the same again serve as a row of units. */
function stackMeasures(table: Table): Table {
  const texts = table.above.at(-1)?.cells.map(plainText) ?? [];
  if (new Set(texts.filter(isOnlyAmount)).size < 2) return table;
  const columns = table.columns.map((column) => {
    const spanning = texts.slice(0, column.index + 1).findLast(Boolean) ?? '';
    const isOpen = !column.unit && !readValueHeader(column.header).isAmount && !roleAskedBy(column.header);
    return isOpen && isOnlyAmount(spanning) ? { ...column, unit: spanning } : column;
  });
  return { ...table, columns };
}

/** Completes headers such as "CV" from the row above, where one taxon spans the columns of its stages. */
function stackTaxa(table: Table): Table {
  const upper = table.above.at(-1);
  const isPartial = (header: string): boolean =>
    header !== '' && (isOnlyStage(header) || readValueHeader(header).name === '');
  const spansTaxa = table.columns.some(
    ({ index, header }) => index > 0 && isPartial(header) && looksLikeTaxon(plainText(upper?.cells[index])),
  );
  const fillsGaps = table.columns.some(
    ({ index, header }) => header === '' && PLACING.includes(roleAskedBy(plainText(upper?.cells[index]))),
  );
  if (upper?.number !== table.header.number - 1 || !(spansTaxa || fillsGaps)) return table;
  let spanning = '';
  const columns = table.columns.map((column) => {
    const own = plainText(upper.cells[column.index]);
    spanning = own || spanning;
    if (column.header === '') return { ...column, header: own };
    const isCompleted = isPartial(column.header) || /^total$/i.test(column.header);
    return spansTaxa && isCompleted && spanning !== column.header
      ? { ...column, header: `${spanning} ${column.header}`.trim() }
      : column;
  });
  return { ...table, columns };
}

/** Something that is said once above a table, such as "Station: HL2". */
interface Fact extends Line {
  readonly row: number;
  readonly index: number;
}

/** In a transposed sheet, the text that stands last before a row's first sample. */
export function labelOf({ cells }: Row, firstSample: number): string {
  return cells.slice(0, firstSample).map(plainText).findLast(Boolean) ?? '';
}

export function factsAbove({ above }: Table): Fact[] {
  return above.flatMap(({ number, cells }) => {
    // A form's headings, such as SAMPLING EVENT beside SAMPLE, are no label and its value.
    if (cells.every((cell) => cell === null || /^[A-Z ]{6,}$/.test(plainText(cell)))) return [];
    const facts: Fact[] = [];
    const filled = [...cells.entries()].filter(([index, cell]) => cell !== null && cell !== cells[index - 1]);
    for (let at = 0; at < filled.length; at++) {
      const [index = 0, cell] = filled[at] ?? [];
      const [, label, inline] = /^#* ?([^:=]+?) ?[:=] ?(.+)$/.exec(plainText(cell)) ?? [];
      const value: Cell | undefined = inline ?? filled[++at]?.[1];
      const header = label ?? plainText(cell);
      const next = plainText(filled[at + 1]?.[1]);
      const isHalf = says(header, 'position') && !splitPosition(plainText(value)) && parseDegrees(next) !== undefined;
      if (isHalf) at++;
      if (value !== undefined)
        facts.push({ row: number, index, header, cells: [isHalf ? `${plainText(value)}; ${next}` : value] });
    }
    return facts;
  });
}

/** The unit that a title gives for the whole table, such as "Abundance (ind/m3)". */
export const unitAbove = (rows: readonly Row[]): ValueHeader | undefined =>
  unitAmong(textsOf(rows).filter((text) => !hasOwnUnit(text)));

const textsOf = (rows: readonly Row[]): string[] =>
  rows.flatMap(({ cells }) => cells.map((cell) => plainText(cell).slice(0, LONGEST_HEADER)));

/** The unit in a label such as "Split (%)" or "Chlorophyll (mg/m3)" is that of its own row. */
const hasOwnUnit = (text: string): boolean =>
  text.length <= LONGEST_LABEL && (isSurroundings(text) || (!findRate(text) && roleAskedBy(text) === 'split_fraction'));

function unitAmong(texts: readonly string[]): ValueHeader | undefined {
  const said = texts.filter((text) => findRate(text) || /\(%\)/.test(text)).map(readValueHeader);
  const [strange] = texts.flatMap((text) => SCALED.exec(text) ?? []);
  if (strange && said.length === 0) return { measure: 'concentration', strange, isAmount: true, name: '' };
  return new Set(said.map(({ unit }) => unit)).size === 1 ? said[0] : undefined;
}

/** The same for sheets with the same headers and units, in any order or spelling. Mappings are stored under it. */
export function signatureOf(table: Table): string {
  // A stray note beside the table makes a column with no header, which must not make the sheet a new one.
  const keys = stackHeaders(table).columns.flatMap((column) => headerKey(fullHeader(column)) || []);
  const text = JSON.stringify([keys.sort(), unitAmong(textsOf(table.above))?.unit]);
  return createHash('sha256').update(text).digest('hex').slice(0, 32);
}
