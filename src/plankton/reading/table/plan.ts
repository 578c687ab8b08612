import { z } from 'zod';
import { asMessage, joined, type Message, type Wording } from '../../../base/message.js';
import { quote } from '../../../base/wording.js';
import type { MappingEntry } from '../../model/mapping.js';
import type { Issue, SheetRecord } from '../../model/record.js';
import type { RowReader } from './row-reader.js';
import type { Column } from './table.js';
import { words } from './words.js';

export const Layout = z.enum(['azmp-zooplankton', 'azmp-bioness', 'azmp-phytoplankton', 'long', 'wide', 'transposed']);

export type Layout = z.infer<typeof Layout>;

export interface ReadRow {
  /** Adds the records of the row that the pass's reader stands on. */
  (records: SheetRecord[]): void;
  /** Gives those that could not be made until the last row. */
  end?(): SheetRecord[];
}

/** What becomes of a column. A template's roles are the fields that it fills. */
export type Use = Omit<MappingEntry, 'role'> & { readonly role: string };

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
  /** By column. One that is not here is not read. */
  readonly uses: ReadonlyMap<number, Use>;
  readonly unknownColumns: readonly string[];
  readonly issues: readonly Issue[];
  /** Starts a pass over the rows. */
  begin(row: RowReader): ReadRow;
}

export function sheetError(wording: Wording, row: number | null = null, column: string | null = null): Issue {
  return { severity: 'error', row, column, ...asMessage(wording) };
}

export function sheetWarning(wording: Wording, row: number | null = null, column: string | null = null): Issue {
  return { severity: 'warning', row, column, ...asMessage(wording) };
}

/** `"A", "B" and 3 more`. An empty name is a column with no header. */
export function listed(names: readonly string[], most = 8): Message {
  const all = [...new Set(names)].map((name) => (name ? quote(name) : words.noHeader()));
  if (all.length > most) return words.andMore({ some: joined(all.slice(0, most), ', '), more: all.length - most });
  return all.length > 1 ? words.and({ some: joined(all.slice(0, -1), ', '), last: all.at(-1) ?? '' }) : joined(all);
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
