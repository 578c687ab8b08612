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
}

export interface Workbook {
  readonly format: 'xlsx' | 'xls' | 'xlsb' | 'ods' | 'csv';
  readonly sheets: readonly Sheet[];
  /** The field separator of a CSV or TSV file. */
  readonly separator?: string;
  /** Which day a date's serial number counts from. */
  readonly epoch: 1900 | 1904;
  /** What the reader had to assume, in words for the user, such as a code page that the file does not name. */
  readonly assumptions: readonly string[];
  close(): Promise<void>;
}
