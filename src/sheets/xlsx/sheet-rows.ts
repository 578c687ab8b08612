import type { SheetLimits } from '../limits.js';
import type { RawRow } from '../rows.js';
import { type Attributes, type XmlListener, XmlParser } from '../xml.js';
import { ROW_END, readPlainRows } from './plain-rows.js';
import { type Book, RowBuilder } from './row-builder.js';
import { StoredText } from './stored-text.js';

export async function* sheetRows(book: Book, part: string, calculated: boolean): AsyncGenerator<RawRow[]> {
  const { zip, strings } = book;
  const builder = new RowBuilder(book, calculated);
  const parser = new XmlParser(new SheetListener(builder, zip.limits), zip.limits);
  for await (const xml of zip.text(part)) {
    let at = 0;
    for (let end = xml.indexOf(ROW_END); end >= 0; end = xml.indexOf(ROW_END, at)) {
      parser.write(xml.slice(at, end));
      const { lastRowNumber } = builder;
      parser.write(ROW_END);
      at = end + ROW_END.length;
      // Only if that really closed a row, and was not part of a comment, is the parser between rows.
      if (builder.lastRowNumber > lastRowNumber) at = readPlainRows(xml, at, builder);
      if (builder.isFull) yield await builder.take();
    }
    parser.write(xml.slice(at));
    yield await builder.take();
  }
  parser.end();
  await strings.verify();
}

class SheetListener implements XmlListener {
  readonly #stored: StoredText;
  #inData = false;
  #cell: Attributes = {};
  #isFormula = false;

  constructor(
    private readonly builder: RowBuilder,
    limits: SheetLimits,
  ) {
    this.#stored = new StoredText(limits);
  }

  open(element: string, attributes: Attributes): void {
    if (!this.#inData) this.#inData = element === 'sheetData';
    else if (element === 'c') this.#cell = attributes;
    else if (element === 'row') this.builder.openRow(attributes.r);
    else if (element === 'f') this.#isFormula = true;
    else this.#stored.open(element);
  }

  text(text: string): void {
    this.#stored.text(text);
  }

  close(element: string): void {
    if (!this.#inData) return;
    if (element === 'c') this.#closeCell();
    else if (element === 'row') this.builder.closeRow();
    else if (element === 'sheetData') this.#inData = false;
    else this.#stored.close(element);
  }

  #closeCell(): void {
    const { r: reference, s: style, t: type } = this.#cell;
    this.builder.addCell({ reference, style, type, isFormula: this.#isFormula, text: this.#stored.take() });
    this.#isFormula = false;
  }
}
