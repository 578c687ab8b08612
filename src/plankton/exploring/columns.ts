import { z } from 'zod';
import { measureWords, sexWords, sizeFractionWords, stageWords } from '../model/codes.js';
import type { PlanktonRecord } from '../model/record.js';

/** A record with the place that it came from. */
export interface SourcedRecord extends PlanktonRecord {
  file: string;
  sheet: string;
  row: number;
}

/** A `coded` column stores a code, and is shown, sorted and also matched by that code's word. */
export type ColumnType = 'text' | 'number' | 'date' | 'coded';

interface Column {
  readonly label: string;
  readonly type: ColumnType;
  /** Says where, when or how the sample was taken, rather than what was found in it. */
  readonly ofSample?: true;
  /** Stored as an integer. */
  readonly isWhole?: true;
}

const catalogue = {
  mission: { label: 'Mission', type: 'text', ofSample: true },
  sample: { label: 'Sample', type: 'text', ofSample: true },
  station: { label: 'Station', type: 'text', ofSample: true },
  date: { label: 'Date', type: 'date', ofSample: true },
  taxon: { label: 'Taxon', type: 'text' },
  modifier: { label: 'Modifier', type: 'text' },
  stage: { label: 'Stage', type: 'coded' },
  sex: { label: 'Sex', type: 'coded' },
  size_fraction: { label: 'Size fraction', type: 'coded' },
  split_fraction: { label: 'Split fraction', type: 'number' },
  measure: { label: 'Measure', type: 'coded' },
  value: { label: 'Value', type: 'number' },
  unit: { label: 'Unit', type: 'text' },
  comment: { label: 'Comment', type: 'text' },
  taxon_code: { label: 'Taxon code', type: 'text' },
  aphia_id: { label: 'AphiaID', type: 'number', isWhole: true },
  event: { label: 'Event', type: 'text', ofSample: true },
  tow: { label: 'Tow', type: 'text', ofSample: true },
  gear: { label: 'Gear', type: 'text', ofSample: true },
  depth: { label: 'Depth', type: 'text', ofSample: true },
  latitude: { label: 'Latitude', type: 'number', ofSample: true },
  longitude: { label: 'Longitude', type: 'number', ofSample: true },
  volume_filtered: { label: 'Volume filtered', type: 'number', ofSample: true },
  analysis: { label: 'Analysis', type: 'text' },
  split: { label: 'Split', type: 'number' },
  aliquot: { label: 'Aliquot', type: 'number' },
  certainty: { label: 'Certainty', type: 'text' },
  qc_code: { label: 'QC code', type: 'text' },
  file: { label: 'File', type: 'text', ofSample: true },
  sheet: { label: 'Sheet', type: 'text', ofSample: true },
  row: { label: 'Row', type: 'number', isWhole: true },
} as const;

export type ColumnName = keyof SourcedRecord;

/** What records can be filtered and sorted by. */
export const columns: Record<ColumnName, Column> = catalogue;

/** In the order of an export's header. */
export const columnNames: ColumnName[] = Object.keys(columns).filter((name): name is ColumnName => name in columns);

export const ColumnName = z.enum(columnNames, {
  error: ({ input }) =>
    input ? `There is no column "${input}". The columns are ${columnNames.join(', ')}.` : 'Please choose a column.',
});

export const codeWords: Partial<Record<ColumnName, ReadonlyMap<string, string>>> = {
  stage: stageWords,
  sex: sexWords,
  size_fraction: sizeFractionWords,
  measure: new Map(Object.entries(measureWords)),
};

/** A code's word, and anything else as it is stored. No figure is rounded. */
export function inWords(column: ColumnName, stored: string | number | null): string {
  return typeof stored === 'string' ? (codeWords[column]?.get(stored) ?? stored) : String(stored ?? '');
}
