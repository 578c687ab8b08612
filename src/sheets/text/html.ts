import { Parser } from 'htmlparser2';
import { textCell } from '../cells/text.js';
import { HeldBook, sheetsOf } from '../held.js';
import { cellTooLong, checkColumnCount, type SheetLimits } from '../limits.js';
import { damaged, notASheet } from '../refusals.js';
import { placeCell, type RawRow } from '../rows.js';
import { parseNumber } from '../values/number.js';
import { damage, kinds } from '../words.js';
import type { Cell } from '../workbook.js';
import { type Attributes, countIn } from '../xml.js';
import type { Text, TextBook } from './encoding.js';

const UNSEEN = new Set(['title', 'style', 'script', 'xml', 'template', 'select']);
const BLOCKS = /^(?:br|p|div|li|h[1-6]|caption)$/;
const DEEPEST = 2000;

const isHidden = ({ style = '', hidden }: Attributes): boolean =>
  hidden !== undefined || /display\s*:\s*none/i.test(style);

/** Reads a web page as Excel does: one sheet, with its tables and lines of text one below another. */
export async function readHtml({ chunks }: Text, limits: SheetLimits): Promise<TextBook> {
  const page = new Page(new HeldBook(limits));
  const parser = new Parser({
    onopentag: (element, attributes) => page.open(element, attributes),
    ontext: (text) => page.text(text),
    onclosetag: (element) => page.close(element),
  });
  for await (const chunk of chunks()) parser.write(chunk);
  const isCutShort = page.openTables > 0;
  parser.end();
  if (!page.hasCells) throw notASheet(kinds.webPage());
  if (isCutShort) throw damaged(damage.cutShort());
  return { format: 'html', sheets: sheetsOf(page.book.sheets, limits), epoch: 1900 };
}

class Page {
  openTables = 0;
  hasCells = false;
  #depth = 0;
  #unseen = 0;
  #row: RawRow = { number: 1, cells: [] };
  #column = 0;
  #cell: Attributes | undefined;
  #text = '';
  /** For each column, the last row that a cell above it spans. */
  #spannedTo: number[] = [];

  constructor(readonly book: HeldBook) {
    book.addSheet();
  }

  open(element: string, attributes: Attributes): void {
    if (++this.#depth > DEEPEST) throw damaged(damage.tooDeep());
    if (UNSEEN.has(element)) this.#unseen++;
    else if (element === 'td' || element === 'th') this.#openCell(attributes);
    else if (element === 'tr' || element === 'table') this.#endRow();
    else if (BLOCKS.test(element)) this.#breakLine();
    // Or 10³ would read as 103.
    else if (element === 'sup' && /\d$/.test(this.#text)) this.#text += '^';
    if (element === 'table') this.openTables++;
    if (element === 'tr' && isHidden(attributes)) this.#row.hidden = true;
  }

  text(text: string): void {
    if (this.#unseen > 0) return;
    this.#text += text.replace(/[ \t\r\n]+/g, ' ');
    if (this.#text.length > 2 * this.book.limits.cellLength + 100) throw cellTooLong(this.book.limits);
  }

  close(element: string): void {
    this.#depth--;
    if (UNSEEN.has(element)) this.#unseen--;
    else if (element === 'td' || element === 'th') this.#endCell();
    else if (element === 'tr' || element === 'table') this.#endRow(element === 'tr');
    else if (element !== 'br' && BLOCKS.test(element) && !this.#cell) this.#breakLine();
    if (element !== 'table') return;
    this.openTables--;
    this.#spannedTo = [];
  }

  #breakLine(): void {
    if (this.#cell) this.#text += '\n';
    else if (this.#column === 0 && this.#text.trim()) this.#endRow();
  }

  #openCell(attributes: Attributes): void {
    if (this.#cell) this.#endCell();
    while ((this.#spannedTo[this.#column] ?? 0) >= this.#row.number) this.#column++;
    [this.#cell, this.#text, this.hasCells] = [attributes, '', true];
  }

  #endCell(): void {
    const [row, column, attributes = {}] = [this.#row, this.#column, this.#cell];
    const cell = cellOf(this.#text.replace(/ *\n */g, '\n').replace(/ +/g, ' '), attributes);
    const wasOpen = this.#cell !== undefined;
    [this.#cell, this.#text] = [undefined, ''];
    if (!wasOpen && cell === null) return;
    const [height, width] = [countIn(attributes, 'rowspan'), countIn(attributes, 'colspan')];
    placeCell(row, column, cell, this.book.limits);
    this.book.addMerge(row.number, column, height, width);
    if (isHidden(attributes)) this.book.hideColumns(column, width);
    this.#column += width;
    if (height === 1) return;
    checkColumnCount(this.#column, row.number, this.book.limits);
    for (let at = column; at < this.#column; at++) this.#spannedTo[at] = row.number + height - 1;
  }

  /** A table within a cell only lays the page out, so its rows are taken as the sheet's own. */
  #endRow(evenIfEmpty = false): void {
    this.#endCell();
    if (this.#column === 0 && !evenIfEmpty) return;
    this.book.addRow(this.#row);
    this.#row = { number: this.#row.number + 1, cells: [] };
    this.#column = 0;
  }
}

/** Excel and LibreOffice keep the whole of a number beside its rounded text. A date or a padded id stays text. */
function cellOf(shown: string, attributes: Attributes): Cell {
  const text = textCell(shown);
  const stored = Number(attributes['x:num'] || attributes.sdval || Number.NaN);
  if (text === null || !Number.isFinite(stored) || /^0\d/.test(text)) return text;
  return (parseNumber(text, '.') ?? parseNumber(text, ',')) === undefined ? text : stored;
}
