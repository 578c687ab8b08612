import type { RowBuilder } from './row-builder.js';

export const ROW_END = Buffer.from('</row>');

/** Four characters as one number, so that they are compared at once. */
const quad = (text: string): number => Buffer.from(text).readInt32LE();
const [ROW, ROW_NUMBER, HIDDEN, CELL] = [quad('<row'), quad(' r="'), quad('hidd'), quad('<c r')];
const [REFERENCE, STYLE, TYPE, VALUE] = [quad(' r="'), quad(' s="'), quad(' t="'), quad('><v>')];
const [SHARED, NUMERIC, VALUE_END, CELL_END] = [quad('="s"'), quad('="n"'), quad('</v>'), quad('</c>')];
const [CLOSING_ROW, CLOSED_ROW] = [quad('</ro'), quad('row>')];
const [SPACE, QUOTE, MINUS, POINT, SLASH, ZERO, NINE, TAG_END, A, Z] = [32, 34, 45, 46, 47, 48, 57, 62, 65, 90];
/** Up to this many digits are exact as a whole number, so one division rounds them just as `Number` would. */
const EXACT_DIGITS = 15;
const POWERS = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

const OPENING = '<c r="([A-Z]+\\d+)"(?: s="(\\d+)")?(?: t="(\\w+)")?';
const FORMULA = '<f(?: \\w+="[^"<]*")*(?:/>|>[^<]*</f>)';
const TEXT = '<v>([^<&\\r]*)</v>|<is><t(?: xml:space="preserve")?>([^<&\\r]*)</t></is>';
const OTHER_CELL = new RegExp(`^${OPENING}(?: ?/>|>(${FORMULA})?(?:${TEXT})</c>)$`);

/**
 * Reads whole rows for as long as they are spelled as Excel spells them, many times faster than an XML parser.
 * It works on bytes, so that a number or a shared string makes no string on its way.
 */
export class PlainRows {
  readonly #view: DataView;
  #at = 0;

  constructor(
    private readonly xml: Buffer,
    private readonly builder: RowBuilder,
  ) {
    this.#view = new DataView(xml.buffer, xml.byteOffset, xml.length);
  }

  /** Returns where it stopped, at the start of a row that is left to the parser. */
  readFrom(start: number): number {
    let end = start;
    this.#at = start;
    while (!this.builder.isFull && this.#readRow()) end = this.#at;
    return end;
  }

  #readRow(): boolean {
    let at = this.#at;
    while (this.#byte(at) <= SPACE) at++;
    if (this.#quad(at) !== ROW || this.#quad(at + 4) !== ROW_NUMBER) return false;
    const number = this.#digits(at + 8);
    if (this.#byte(this.#at) !== QUOTE) return false;
    let hidden = false;
    for (at = this.#at; this.#byte(at) !== TAG_END; at++) {
      if (this.#byte(at) === SPACE && this.#quad(at + 1) === HIDDEN)
        hidden = /^1|^t/i.test(this.#text(at + 9, at + 10));
    }
    if (this.#byte(at - 1) === SLASH) return false;
    this.builder.openRow(number, hidden);
    for (at++; this.#quad(at) === CELL; at = this.#at) {
      if (!this.#readCommonCell(at, number) && !this.#readOtherCell(at)) return false;
    }
    if (this.#quad(at) !== CLOSING_ROW || this.#quad(at + 2) !== CLOSED_ROW) return false;
    this.builder.closeRow();
    this.#at = at + ROW_END.length;
    return true;
  }

  /** A blank, a shared string, or a number of few digits. */
  #readCommonCell(start: number, row: number): boolean {
    if (this.#quad(start + 2) !== REFERENCE) return false;
    let at = start + 6;
    let column = -1;
    for (let code = this.#byte(at); code >= A && code <= Z; code = this.#byte(++at))
      column = (column + 1) * 26 + code - A;
    if (this.#digits(at) !== row || column < 0) return false;
    const style = this.#quad(this.#at + 1) === STYLE ? this.#digits(this.#at + 5) : 0;
    if (this.#byte(this.#at) !== QUOTE) return false;
    at = this.#at + 1;
    if (this.#byte(at) === SLASH && this.#byte(at + 1) === TAG_END) {
      this.builder.addBlank(column);
      this.#at = at + 2;
      return true;
    }
    const type = this.#quad(at) === TYPE ? this.#quad(at + 2) : undefined;
    if (type === SHARED || type === NUMERIC) at += 6;
    if (this.#quad(at) !== VALUE) return false;
    const value = this.#decimal(at + 4);
    if (Number.isNaN(value) || this.#quad(this.#at) !== VALUE_END || this.#quad(this.#at + 4) !== CELL_END)
      return false;
    this.#at += 8;
    if (type === SHARED) this.builder.addSharedString(column, value);
    else this.builder.addNumber(column, value, style);
    return true;
  }

  #readOtherCell(start: number): boolean {
    let end = start;
    while (end < this.xml.length && this.#quad(end) !== CELL_END) end++;
    this.#at = end + 4;
    const cell = OTHER_CELL.exec(this.#text(start, this.#at));
    if (!cell) return false;
    const text = cell[5] ?? cell[6];
    this.builder.addCell({ reference: cell[1], style: cell[2], type: cell[3], isFormula: cell[4] !== undefined, text });
    return true;
  }

  #decimal(start: number): number {
    const first = this.#byte(start) === MINUS ? start + 1 : start;
    let value = this.#digits(first);
    const point = this.#at;
    if (this.#byte(point) === POINT) value = this.#digits(point + 1, value) / (POWERS[this.#at - point - 1] ?? 1);
    if (point === first) return Number.NaN;
    if (this.#at - first > EXACT_DIGITS) return Number(this.xml.toString('latin1', start, this.#at));
    return first === start ? value : -value;
  }

  #digits(start: number, before = 0): number {
    let value = before;
    let at = start;
    for (let code = this.#byte(at); code >= ZERO && code <= NINE; code = this.#byte(++at))
      value = value * 10 + code - ZERO;
    this.#at = at;
    return value;
  }

  /** Past the end it gives `>`, which stops every loop. */
  #byte(at: number): number {
    return at < this.xml.length ? this.#view.getUint8(at) : TAG_END;
  }

  #quad(at: number): number {
    return at + 4 <= this.xml.length ? this.#view.getInt32(at, true) : 0;
  }

  #text(start: number, end: number): string {
    return this.xml.toString('utf8', start, end);
  }
}
