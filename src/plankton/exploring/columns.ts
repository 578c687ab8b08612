import { z } from 'zod';
import { language } from '../../base/language.js';
import { measureWords, sexWords, sizeFractionWords, stageWords, translated } from '../model/codes.js';
import { type Rank, ranks } from '../model/rank.js';
import type { PlanktonRecord } from '../model/record.js';
import { ownFields } from '../model/versions.js';
import { columnWords, words } from './words.js';

/** A record with the place that it came from. */
export interface SourcedRecord extends PlanktonRecord {
  file: string;
  sheet: string;
  row: number;
}

/** A `coded` column stores a code, and is shown, sorted and also matched by that code's word. */
export type ColumnType = 'text' | 'number' | 'date' | 'coded';

interface Column {
  readonly type: ColumnType;
  /** Says where, when or how the sample was taken, rather than what was found in it. */
  readonly ofSample?: true;
  /** Stored as an integer. */
  readonly isWhole?: true;
}

const catalogue = {
  mission: { type: 'text', ofSample: true },
  sample: { type: 'text', ofSample: true },
  station: { type: 'text', ofSample: true },
  date: { type: 'date', ofSample: true },
  taxon: { type: 'text' },
  modifier: { type: 'text' },
  stage: { type: 'coded' },
  sex: { type: 'coded' },
  size_fraction: { type: 'coded' },
  split_fraction: { type: 'number' },
  measure: { type: 'coded' },
  value: { type: 'number' },
  unit: { type: 'text' },
  comment: { type: 'text' },
  taxon_code: { type: 'text' },
  aphia_id: { type: 'number', isWhole: true },
  event: { type: 'text', ofSample: true },
  tow: { type: 'text', ofSample: true },
  gear: { type: 'text', ofSample: true },
  depth: { type: 'text', ofSample: true },
  latitude: { type: 'number', ofSample: true },
  longitude: { type: 'number', ofSample: true },
  volume_filtered: { type: 'number', ofSample: true },
  analysis: { type: 'text' },
  split: { type: 'number' },
  aliquot: { type: 'number' },
  certainty: { type: 'text' },
  qc_code: { type: 'text' },
  file: { type: 'text', ofSample: true },
  sheet: { type: 'text', ofSample: true },
  row: { type: 'number', isWhole: true },
} as const;

export type ColumnName = keyof SourcedRecord;

/** Records can also be filtered by their taxon's classification, which no record holds. */
export type FilterColumn = ColumnName | Rank;

const TEXT = { type: 'text' } as const;

export const columns: Record<FilterColumn, Column> = {
  ...catalogue,
  genus: TEXT,
  family: TEXT,
  order: TEXT,
  class: TEXT,
};

/** In the order of an export's header. */
export const columnNames: ColumnName[] = Object.keys(catalogue).filter((name): name is ColumnName => name in catalogue);

export const filterColumns: FilterColumn[] = columnNames.flatMap((name) =>
  name === 'taxon' ? [name, ...ranks] : name,
);

function oneOf<Name extends string>(names: Name[]) {
  return z.enum(names, {
    error: ({ input }) =>
      input ? words.noSuchColumn({ name: String(input), names: names.join(', ') }) : words.chooseColumn(),
  });
}

export const ColumnName = oneOf(columnNames);
export const FilterColumn = oneOf(filterColumns);

export const columnLabel = (column: FilterColumn): string => columnWords[column]();

/** Which table a column is stored in. */
export function partOf(column: FilterColumn): 'sighting' | 'category' | 'record' {
  if (columns[column].ofSample) return 'sighting';
  return column === 'row' || ownFields.some((field) => field === column) ? 'record' : 'category';
}

export const codeWords: Partial<Record<FilterColumn, ReadonlyMap<string, string>>> = {
  stage: stageWords,
  sex: sexWords,
  size_fraction: sizeFractionWords,
  measure: new Map(Object.entries(measureWords)),
};

/** A code's word, and anything else as it is stored, in the reader's language. No figure is rounded. */
export function inWords(column: FilterColumn, stored: string | number | null): string {
  if (typeof stored !== 'string') return String(stored ?? '').replace('.', language() === 'fr' ? ',' : '.');
  const word = codeWords[column]?.get(stored);
  return word === undefined ? stored : translated(word);
}
