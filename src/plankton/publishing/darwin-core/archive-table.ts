import type { Cell } from '../table.js';

/** One of an archive's files. Its first term is `eventID`, which ties it to the core. */
export interface ArchiveTable {
  readonly file: string;
  readonly rowType: string;
  /** Each column's Darwin Core term, by its short name. */
  readonly terms: readonly string[];
  readonly rows: AsyncIterable<Cell[]> | Iterable<Cell[]>;
}

export const DARWIN_CORE = 'http://rs.tdwg.org/dwc/terms/';
export const OBIS = 'http://rs.iobis.org/obis/terms/';
