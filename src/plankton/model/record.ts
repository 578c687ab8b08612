import { z } from 'zod';

export const measures = ['count', 'concentration', 'biomass', 'wet_weight', 'dry_weight', 'volume', 'percent'] as const;

export type Measure = (typeof measures)[number];

export const sampleKinds = ['net', 'bottle', 'other'] as const;

export type SampleKind = (typeof sampleKinds)[number];

/** One measurement of one taxon in one sample. The keys are also the columns of the table and of the export. */
export interface PlanktonRecord {
  mission: string;
  sample: string;
  station: string | null;
  /** `YYYY-MM-DD` */
  date: string | null;
  taxon: string;
  modifier: string | null;
  /** A BioChem code without its 90000000, or the sheet's own word. */
  stage: string | null;
  /** Kept as `stage` is. */
  sex: string | null;
  /** An AZMP `PROC_CODE`, or the sheet's own word. */
  size_fraction: string | null;
  /** The share of the sample that `value` was measured on. */
  split_fraction: number | null;
  measure: Measure;
  /** Null where the sheet gives a reason instead of a weight. */
  value: number | null;
  unit: string | null;
  comment: string | null;
  /** A BioChem NCODE. */
  taxon_code: string | null;
  aphia_id: number | null;
  event: string | null;
  tow: string | null;
  gear: string | null;
  /** Metres, or a range such as `100-50`. */
  depth: string | null;
  latitude: number | null;
  longitude: number | null;
  /** Cubic metres of water. */
  volume_filtered: number | null;
  analysis: string | null;
  split: number | null;
  aliquot: number | null;
  certainty: string | null;
  qc_code: string | null;
}

/** A record as it is read, with the sheet row that it stands on. */
export interface SheetRecord extends PlanktonRecord {
  row: number;
  /** `HH:MM` or `HH:MM:SS` */
  time: string | null;
  /** `other` wherever the layout does not say. */
  sample_kind: SampleKind;
  /** An empty or `NA` cell of a wide or transposed sheet. Its `value` is null. */
  not_counted?: true;
}

/** For a record that has come without its sample, by the fields that only one of the AZMP templates fills. */
export function sampleKindOf(record: PlanktonRecord): SampleKind {
  if (record.unit === null && /^(?:2[0-3]|50|99)$/.test(record.size_fraction ?? '')) return 'net';
  return record.unit === 'cells/L' && record.event !== null && /^\d+$/.test(record.sample) ? 'bottle' : 'other';
}

/** Marks the four whole-sample weights, which are not taxa and overlap one another. */
export const WHOLE_SAMPLE_CODE = '1608';

/** A `Message`, as it is stored. */
export const MessageFields = z.object({
  message: z.string(),
  translations: z.object({ fr: z.string().optional() }).optional(),
});

/** A problem in a sheet. A row with an error gives no record. */
export const Issue = z.object({
  severity: z.enum(['error', 'warning']),
  row: z.number().nullable(),
  /** The header as the sheet spells it. */
  column: z.string().nullable(),
  ...MessageFields.shape,
});
export type Issue = z.infer<typeof Issue>;
