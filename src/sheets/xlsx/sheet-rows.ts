import { StringDecoder } from 'node:string_decoder';
import type { SheetLimits } from '../limits.js';
import type { RawRow } from '../rows.js';
import { type Attributes, isTrue, type XmlListener, XmlParser } from '../xml.js';
import { piecesEndingIn } from './pieces.js';
import { PlainRows, ROW_END } from './plain-rows.js';
import { type Book, RowBuilder } from './row-builder.js';
import { StoredText } from './stored-text.js';

export async function* sheetRows(book: Book, part: string, calculated: boolean): AsyncGenerator<RawRow[]> {
  const { zip, strings } = book;
  const builder = new RowBuilder(book, calculated);
  const parser = new XmlParser(new SheetListener(builder, zip.limits), zip.limits);
  const decoder = new StringDecoder('utf8');
  let isBetweenRows = false;
  for await (const xml of piecesEndingIn(ROW_END, zip.utf8(part))) {
    const plain = new PlainRows(xml, builder);
    /** Parses to the end of a row. Only if that was not part of a comment is the parser then between rows. */
    const parseRow = (start: number): number => {
      const end = xml.indexOf(ROW_END, start);
      parser.write(decoder.write(xml.subarray(start, end < 0 ? undefined : end)));
      const { lastRowNumber } = builder;
      if (end >= 0) parser.write(decoder.write(ROW_END));
      isBetweenRows = builder.lastRowNumber > lastRowNumber;
      return end < 0 ? xml.length : end + ROW_END.length;
    };
    for (let at = 0; at < xml.length; ) {
      if (isBetweenRows) at = plain.readFrom(at);
      if (builder.isFull) yield await builder.take();
      else if (at < xml.length) at = parseRow(at);
    }
  }
  yield await builder.take();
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
    else if (element === 'row')
      this.builder.openRow(attributes.r ? Number(attributes.r) : undefined, isTrue(attributes.hidden));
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
