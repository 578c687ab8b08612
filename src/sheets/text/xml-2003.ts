import { isoCell, numberCell } from '../cells/dates.js';
import { errorCell, UNCALCULATED } from '../cells/errors.js';
import { formatOf, GENERAL, type NumberFormat } from '../cells/number-format.js';
import { textCell } from '../cells/text.js';
import { HeldBook, sheetsOf } from '../held.js';
import { cellTooLong, type SheetLimits } from '../limits.js';
import { damaged, notASheet } from '../refusals.js';
import { placeCell, type RawRow, showAs } from '../rows.js';
import { damage, kinds } from '../words.js';
import type { Cell, Workbook } from '../workbook.js';
import { type Attributes, attribute, isTrue, type XmlListener, XmlParser } from '../xml.js';
import type { Text, TextBook } from './encoding.js';

/** Formats that go by a name. The others with one, such as `Fixed`, are plain numbers. */
const NAMED_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^Percent$/, '0%'],
  [/^\w+ Date$/, 'yyyy-mm-dd'],
  [/^\w+ Time$/, 'hh:mm'],
  [/^(General Number|(Euro )?Currency|Fixed|Standard|Scientific|Yes\/No|True\/False|On\/Off)$/, '0'],
];
/** The day that this format gives to a time with no date. */
const NO_DAY = /^(1899-12-3[01]|1904-01-01)T/;

/** Reads the XML spreadsheet of Excel 2002 and 2003. */
export async function readXml2003({ chunks }: Text, limits: SheetLimits): Promise<TextBook> {
  const book = new HeldBook(limits);
  const listener = new BookListener(book);
  const parser = new XmlParser(listener, limits);
  let isStarted = false;
  for await (const chunk of chunks()) {
    // Report templates often leave a blank line above the declaration.
    parser.write(isStarted ? chunk : chunk.trimStart());
    isStarted = true;
  }
  parser.end();
  if (book.sheets.length === 0) throw notASheet(kinds.office());
  return { format: 'xml', sheets: sheetsOf(book.sheets, limits), epoch: listener.epoch };
}

const wholeIn = (attributes: Attributes, name: string): number =>
  Math.max(Number.parseInt(attribute(attributes, name) ?? '', 10) || 0, 0);

class BookListener implements XmlListener {
  epoch: Workbook['epoch'] = 1900;
  readonly #formats = new Map<string | undefined, NumberFormat>();
  #style: string | undefined;
  #columnStyles: { last: number; first: number; style: string | undefined }[] = [];
  #row: RawRow = { number: 0, cells: [] };
  #rowAttributes: Attributes = {};
  #lastRow = 0;
  #nextColumn = 0;
  #cell: Attributes = {};
  #type: string | undefined;
  #text = '';
  #inText = false;
  #inComment = false;

  constructor(private readonly book: HeldBook) {}

  open(element: string, attributes: Attributes): void {
    if (this.#inComment || element === 'Comment') this.#inComment = true;
    else if (element === 'Cell') [this.#cell, this.#type, this.#text] = [attributes, undefined, ''];
    else if (element === 'Data') [this.#type, this.#inText] = [attribute(attributes, 'Type') ?? 'String', true];
    else if (element === 'Row') this.#openRow(attributes);
    else if (element === 'Column') this.#declareColumns(attributes);
    else if (element === 'Worksheet') this.#openSheet(attributes);
    else if (element === 'Visible') [this.#text, this.#inText] = ['', true];
    else if (element === 'Style') this.#openStyle(attributes);
    else if (element === 'NumberFormat') this.#setFormat(attribute(attributes, 'Format'));
    else if (element === 'Date1904') this.epoch = 1904;
  }

  text(text: string): void {
    if (this.#inText) this.#text += text;
    if (this.#text.length > this.book.limits.cellLength) throw cellTooLong(this.book.limits);
  }

  close(element: string): void {
    if (element === 'Comment') this.#inComment = false;
    if (element === 'Data' || element === 'Visible') this.#inText = false;
    if (element === 'Cell') this.#closeCell();
    if (element === 'Row') this.book.addRow(this.#row);
    const sheet = this.book.sheets.at(-1);
    if (element === 'Visible' && sheet) sheet.hidden = this.#text.includes('Hidden');
  }

  #openStyle(attributes: Attributes): void {
    this.book.hold();
    this.#style = attribute(attributes, 'ID');
    this.#formats.set(this.#style, this.#formats.get(attribute(attributes, 'Parent') ?? '') ?? GENERAL);
  }

  #setFormat(code = ''): void {
    this.#formats.set(this.#style, formatOf(NAMED_FORMATS.find(([name]) => name.test(code))?.[1] ?? code));
  }

  #openSheet(attributes: Attributes): void {
    this.book.addSheet(attribute(attributes, 'Name'));
    [this.#lastRow, this.#columnStyles] = [0, []];
  }

  #declareColumns(attributes: Attributes): void {
    if (this.#columnStyles.length >= this.book.limits.columns) return;
    const first = (wholeIn(attributes, 'Index') || (this.#columnStyles.at(-1)?.last ?? -1) + 2) - 1;
    const last = first + wholeIn(attributes, 'Span');
    this.#columnStyles.push({ first, last, style: attribute(attributes, 'StyleID') });
    if (isTrue(attribute(attributes, 'Hidden'))) this.book.hideColumns(first, last - first + 1);
  }

  #openRow(attributes: Attributes): void {
    const number = wholeIn(attributes, 'Index') || this.#lastRow + 1;
    if (number <= this.#lastRow) throw damaged(damage.outOfOrder({ row: this.#lastRow }));
    this.#row = { number, cells: [] };
    if (isTrue(attribute(attributes, 'Hidden'))) this.#row.hidden = true;
    [this.#rowAttributes, this.#lastRow, this.#nextColumn] = [attributes, number + wholeIn(attributes, 'Span'), 0];
  }

  #closeCell(): void {
    const [row, attributes] = [this.#row, this.#cell];
    const column = (wholeIn(attributes, 'Index') || this.#nextColumn + 1) - 1;
    const width = wholeIn(attributes, 'MergeAcross') + 1;
    const style =
      attribute(attributes, 'StyleID') ??
      attribute(this.#rowAttributes, 'StyleID') ??
      this.#columnStyles.find(({ first, last }) => column >= first && column <= last)?.style;
    const format = this.#formats.get(style ?? 'Default') ?? GENERAL;
    const cell = this.#value(format);
    placeCell(row, column, cell, this.book.limits);
    if (typeof cell === 'number') showAs(row, column, format.show?.(cell));
    this.book.addMerge(row.number, column, wholeIn(attributes, 'MergeDown') + 1, width);
    this.#nextColumn = column + width;
  }

  #value(format: NumberFormat): Cell {
    const text = this.#text.trim();
    if (this.#type === 'String') return textCell(text);
    if (text === '') return attribute(this.#cell, 'Formula') ? UNCALCULATED : null;
    if (this.#type === 'Error') return errorCell(text);
    if (this.#type === 'Boolean') return isTrue(text);
    if (this.#type === 'DateTime') return isoCell(text.replace(NO_DAY, 'T'));
    return Number.isNaN(Number(text)) ? textCell(text) : numberCell(Number(text), format.kind, this.epoch);
  }
}
