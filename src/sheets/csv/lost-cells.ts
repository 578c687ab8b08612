import { Refusal } from '../../base/refusal.js';
import { words } from '../words.js';

export interface ParsedRow {
  readonly record: readonly string[];
  readonly raw: string;
}

const LINE_END = /\r\n?|\n/;
/** Fewer rows than this are too few to show how wide every row should be. */
const ROWS_TO_SET_WIDTH = 3;

/** Watches the rows of a CSV file, in order, for the ways in which well-formed text can still have lost cells. */
export class LostCellWatch {
  #widthAbove = 0;
  #rowsOfThatWidth = 0;

  constructor(private readonly separator: string) {}

  check(row: ParsedRow, number: number): void {
    if (row.raw.includes('"') && (this.#hidesCells(row) || this.#hidesRows(row))) throw strayQuote(number);
    const width = row.record.length;
    if (width < 2) return;
    if (width < this.#widthAbove && this.#rowsOfThatWidth >= ROWS_TO_SET_WIDTH && !/[\r\n]$/.test(row.raw)) {
      throw new Refusal(words.stopsInRow({ row: number }));
    }
    this.#rowsOfThatWidth = width === this.#widthAbove ? this.#rowsOfThatWidth + 1 : 1;
    this.#widthAbove = width;
  }

  /** Whether a cell took in a separator or a line end without being properly quoted. */
  #hidesCells({ record, raw }: ParsedRow): boolean {
    return record.some((cell) => {
      if (!cell.startsWith('"') || !(cell.includes(this.separator) || LINE_END.test(cell))) return false;
      return !raw.includes(`"${cell.replaceAll('"', '""')}"`);
    });
  }

  /** Two ditto marks make a well-formed quoted cell of all that lies between them. Each line is then a whole row. */
  #hidesRows({ record, raw }: ParsedRow): boolean {
    if (this.#widthAbove < 2 || !record.some((cell) => LINE_END.test(cell))) return false;
    const lines = raw.split(LINE_END).filter((line) => line !== '');
    return lines.length > 1 && lines.every((line) => line.split(this.separator).length === this.#widthAbove);
  }
}

export function strayQuote(row: number): Refusal {
  return new Refusal(words.strayQuote({ row }));
}
