import { z } from 'zod';
import { measures } from './record.js';

/** What a column or row can hold, with the words that a form shows for it. */
export const roleWords = {
  left_out: 'Left out',
  value: 'Values',
  taxon: 'Taxon',
  genus: 'Genus',
  species: 'Species',
  higher_taxon: 'Higher taxon, for rows with no name',
  modifier: 'Modifier (sp., spp.)',
  stage: 'Stage',
  sex: 'Sex',
  size_fraction: 'Size fraction',
  aphia_id: 'AphiaID',
  taxon_code: 'Taxon code',
  measure: 'What the value measures',
  unit: 'Unit of the value',
  mission: 'Mission',
  sample: 'Sample',
  sample_part: 'Part of the sample’s name (replicate, net)',
  station: 'Station',
  event: 'Cast or event',
  tow: 'Tow',
  gear: 'Gear or mesh',
  date: 'Date',
  year: 'Year',
  month: 'Month',
  day: 'Day',
  time: 'Time of day',
  depth: 'Depth, or one end of its range',
  latitude: 'Latitude',
  longitude: 'Longitude',
  volume_filtered: 'Volume filtered',
  split_fraction: 'Split fraction',
  comment: 'Comment',
} as const;

export type Role = keyof typeof roleWords;

export const Role = z.enum(Object.keys(roleWords).filter((role): role is Role => role in roleWords));

const words = z.string().trim().min(1).max(500).optional();

/** One column or row of a sheet. `measure` to `sex` describe the records of a `value`. */
export const MappingEntry = z.strictObject({
  /** As the sheet spells it. Entries with the same header, or with none, match in order. */
  header: z.string(),
  role: Role,
  measure: z.enum(measures).optional(),
  unit: words,
  /** In a wide sheet. Without it, the header is the name. */
  taxon: words,
  stage: words,
  sex: words,
  /** Why it was proposed so. Reading ignores it. */
  reason: z.string().optional(),
});

export type MappingEntry = z.infer<typeof MappingEntry>;

/** How to read another lab's sheet. It is stored, and users keep it in files: change it only with a new `version`. */
export const Mapping = z.strictObject({
  version: z.literal(1),
  layout: z.enum(['long', 'wide', 'transposed']),
  columns: z.array(MappingEntry),
  /** In a transposed sheet, the rows that describe each sample: the header row and those straight below it. */
  sampleRows: z.array(MappingEntry).default([]),
  /** Rows by the name on them, each a `value` or `left_out`. One that is not listed is read, unless named as a total. */
  taxonRows: z.array(MappingEntry).default([]),
});

export type Mapping = z.infer<typeof Mapping>;

/** Finds the mapping that was confirmed for sheets whose headers have this signature. */
export type RecallMapping = (signature: string) => Promise<Mapping | undefined>;
