import type { PlanktonRecord } from './record.js';

/** What a version of a record says. Its mission is kept by id, so that a mission can be renamed. */
export type Content = Omit<PlanktonRecord, 'mission'>;

export const contentFields = [
  ...(['sample', 'size_fraction', 'measure', 'taxon', 'modifier', 'stage', 'sex'] as const),
  ...(['value', 'unit', 'split_fraction', 'split', 'aliquot', 'comment', 'taxon_code', 'aphia_id'] as const),
  ...(['station', 'date', 'event', 'tow', 'gear', 'depth', 'latitude', 'longitude', 'volume_filtered'] as const),
  ...(['analysis', 'certainty', 'qc_code'] as const),
] satisfies (keyof Content)[];

export interface FieldChange {
  field: string;
  before: string | number | null;
  after: string | number | null;
}

export function fieldsChanged(before: Content, after: Content): FieldChange[] {
  return contentFields
    .filter((field) => before[field] !== after[field])
    .map((field) => ({ field, before: before[field], after: after[field] }));
}

/** A record as one sheet gave it. */
export interface RecordVersion extends Content {
  id: number;
  file: string;
  sheet: string;
  row: number;
  importedBy: string;
  importedAt: number;
}

export interface RecordStory {
  /** With its sample's corrections and the taxon list applied. Null once it is withdrawn. */
  current: PlanktonRecord | null;
  /** Newest first, each with how it differs from the one before it. */
  versions: (RecordVersion & { changes: FieldChange[] })[];
}
