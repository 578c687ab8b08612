import type { Issue, SheetRecord } from '../../model/record.js';
import type { Layout } from '../preview.js';
import type { RowReader } from './row-reader.js';
import type { Column } from './table.js';

/** Adds the records of the row that the pass's reader stands on. */
export type ReadRow = (records: SheetRecord[]) => void;

/** How to turn the rows of one sheet into records. */
export interface Plan {
  readonly layout: Layout;
  /** Data starts after this row. */
  readonly lastHeaderRow: number;
  readonly values: readonly Column[];
  /** Every column of numbers, `values` among them. */
  readonly numbers: readonly Column[];
  readonly dates: readonly Column[];
  readonly rowsUsedAbove?: readonly number[];
  /** As the first rows name them. */
  readonly missions: readonly string[];
  readonly unknownColumns: readonly string[];
  readonly issues: readonly Issue[];
  /** Starts a pass over the rows. */
  begin(row: RowReader): ReadRow;
}

export function sheetError(message: string, row: number | null = null, column: string | null = null): Issue {
  return { severity: 'error', row, column, message };
}

export function sheetWarning(message: string, row: number | null = null, column: string | null = null): Issue {
  return { severity: 'warning', row, column, message };
}

export function hasError(issues: readonly Issue[]): boolean {
  return issues.some(({ severity }) => severity === 'error');
}

/** Every layout starts from this, so that all records have one shape, which keeps V8 fast. */
export function blankRecord(row: number): SheetRecord {
  return {
    row,
    mission: '',
    sample: '',
    station: null,
    date: null,
    taxon: '',
    modifier: null,
    stage: null,
    sex: null,
    size_fraction: null,
    split_fraction: null,
    measure: 'count',
    value: null,
    unit: null,
    comment: null,
    taxon_code: null,
    aphia_id: null,
    event: null,
    tow: null,
    gear: null,
    depth: null,
    latitude: null,
    longitude: null,
    volume_filtered: null,
    analysis: null,
    split: null,
    aliquot: null,
    certainty: null,
    qc_code: null,
    time: null,
    sample_kind: 'other',
  };
}
