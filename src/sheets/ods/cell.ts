import { isoCell } from '../cells/dates.js';
import { errorCell, UNCALCULATED } from '../cells/errors.js';
import { asPercent } from '../cells/number-format.js';
import { textCell } from '../cells/text.js';
import { cellTooLong, type SheetLimits } from '../limits.js';
import type { Cell } from '../workbook.js';
import { type Attributes, attribute, countIn, isTrue, type XmlListener } from '../xml.js';

const SHOWN_ERROR = /^(#[A-Z/0]+[!?]|#N\/A|Err:\d+)$/;

/** One cell: its attributes hold the value, and its paragraphs the text that is shown. */
export class CellListener implements XmlListener {
  #shown: string | undefined;
  #inParagraph = false;

  constructor(
    readonly attributes: Attributes,
    private readonly limits: SheetLimits,
  ) {}

  /** A cell's own text is in its paragraphs. Anything else that has paragraphs is a shape anchored to it. */
  isDrawing(element: string): boolean {
    const isParagraph = element === 'p' || element === 'h';
    return this.#inParagraph ? isParagraph : !isParagraph && !element.startsWith('list');
  }

  open(element: string, attributes: Attributes): void {
    if (element === 'p' || element === 'h') {
      this.#inParagraph = true;
      this.text(this.#shown === undefined ? '' : '\n');
    } else if (element === 's') this.text(' '.repeat(Math.min(countIn(attributes, 'c'), this.limits.cellLength)));
    else if (element === 'tab') this.text('\t');
    else if (element === 'line-break') this.text('\n');
  }

  text(text: string): void {
    if (!this.#inParagraph) return;
    this.#shown = (this.#shown ?? '') + text;
    if (this.#shown.length > this.limits.cellLength) throw cellTooLong(this.limits);
  }

  close(element: string): void {
    if (element === 'p' || element === 'h') this.#inParagraph = false;
  }

  /** The cell's number as a percent or a padded code, if that is how it is shown. */
  shown(value: number): string | undefined {
    const text = this.#shown?.trim() ?? '';
    if (attribute(this.attributes, 'value-type') === 'percentage') return asPercent(value);
    if (text.endsWith('%')) return asPercent(value / 100);
    const isCode = /^(?:0\d|\p{L}[\p{L}_ -]*\d)[\d-]*$/u.test(text) && Number(text.replace(/\D/g, '')) === value;
    return isCode ? text : undefined;
  }

  value(): Cell {
    const shown = this.#shown ?? '';
    const stored = (name: string): string | undefined => attribute(this.attributes, name);
    const type = this.attributes['calcext:value-type'] ?? stored('value-type');
    const isFormula = stored('formula') !== undefined;
    // Some writers store a failed formula as the number 0, and only show its error.
    if (type === 'error' || (isFormula && SHOWN_ERROR.test(shown))) return errorCell(shown);
    switch (type) {
      case 'float':
      case 'percentage':
      case 'currency': {
        const number = Number(stored('value') || Number.NaN);
        if (Number.isFinite(number)) return number;
        return isFormula ? UNCALCULATED : textCell(shown);
      }
      case 'date':
      case 'time':
        return isoCell(stored(`${type}-value`) ?? shown);
      case 'boolean':
        return isTrue(stored('boolean-value'));
      default:
        if (isFormula && type === undefined && this.#shown === undefined) return UNCALCULATED;
        return textCell(stored('string-value') || shown);
    }
  }
}
