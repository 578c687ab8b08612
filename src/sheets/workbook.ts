import type { Message } from '../base/message.js';
import type { Encoding } from './encodings.js';

/** A cell that the file itself marks as a date. `date` is `YYYY-MM-DD`, free of any time zone. */
export interface DateCell {
  readonly date: string;
  /** `HH:MM:SS`, when the cell has a time of day. */
  readonly time?: string;
}

/** A failed formula, such as `#DIV/0!`, or one that was saved without its result. */
export interface ErrorCell {
  readonly error: string;
}

/**
 * Text is trimmed and never empty: a blank cell is `null`. Every cell of a CSV file is text or `null`.
 * A time with no date, or a duration, is the text `HH:MM:SS`.
 */
export type Cell = string | number | boolean | DateCell | ErrorCell | null;

export interface Row {
  /** Counts from 1, as a spreadsheet shows it. */
  readonly number: number;
  /** Column A is at index 0. Trailing blank cells are left off. */
  readonly cells: readonly Cell[];
  /** The columns that only repeat the first cell of a merged range. A count read from one would be counted twice. */
  readonly repeated?: readonly number[];
  /**
   * By column, the numbers whose format changes what they say, spelled as in a CSV copy but never rounded:
   * `25%` where the cell holds 0.25, and `007` where it holds 7.
   */
  readonly shown?: Readonly<Record<number, string>>;
  /** Hidden by hand, by a filter or in a closed group. */
  readonly hidden?: true;
}

/** What a spreadsheet program would not show of a sheet. */
export interface HiddenParts {
  /** The numbers of the hidden rows that hold something. */
  readonly rows: readonly number[];
  /** Counting from 0. They may be blank. */
  readonly columns: readonly number[];
}

export interface Sheet {
  /** Counts from 1, in tab order. */
  readonly number: number;
  readonly name: string;
  readonly hidden: boolean;
  /**
   * Streams the rows that hold something, in order and in batches. Each call starts again from the top,
   * and stopping early is cheap. A merged range repeats its value in every cell that it covers,
   * but makes no row out of one that holds nothing else.
   */
  rows(): AsyncIterable<readonly Row[]>;
  /** Absent where the format cannot hide anything. */
  hiddenParts?(): Promise<HiddenParts>;
}

export interface Workbook {
  readonly format: 'xlsx' | 'xls' | 'xlsb' | 'ods' | 'csv' | 'html' | 'xml';
  readonly sheets: readonly Sheet[];
  /** The field separator of a CSV or TSV file. */
  readonly separator?: string;
  /** Of a text file. It is `guessed` when the file does not show it and the user did not name it. */
  readonly encoding?: { readonly name: Encoding; readonly guessed: boolean };
  /** Which day a date's serial number counts from. */
  readonly epoch: 1900 | 1904;
  /** What the reader had to assume, in words for the user, such as a code page that the file does not name. */
  readonly assumptions: readonly Message[];
  close(): Promise<void>;
}

export interface OpenOptions {
  /** Of a text file, in place of the one detected. Other files state their own. */
  readonly encoding?: Encoding | undefined;
}
