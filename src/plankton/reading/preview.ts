import { z } from 'zod';
import { Mapping, MappingEntry } from '../model/mapping.js';
import { Issue, MessageFields, measures, type SheetRecord, sampleKinds } from '../model/record.js';
import { Blanks, EncodingLabel } from './options.js';
import { Layout } from './table/plan.js';

export { Layout };

const text = z.string().nullable();
const number = z.number().nullable();

const PreviewRecord: z.ZodType<SheetRecord> = z.object({
  row: z.number(),
  mission: z.string(),
  sample: z.string(),
  station: text,
  date: text,
  taxon: z.string(),
  modifier: text,
  stage: text,
  sex: text,
  size_fraction: text,
  split_fraction: number,
  measure: z.enum(measures),
  value: number,
  unit: text,
  comment: text,
  taxon_code: text,
  aphia_id: number,
  event: text,
  tow: text,
  gear: text,
  depth: text,
  latitude: number,
  longitude: number,
  volume_filtered: number,
  analysis: text,
  split: number,
  aliquot: number,
  certainty: text,
  qc_code: text,
  time: text.default(null),
  sample_kind: z.enum(sampleKinds).default('other'),
});

/** Something that only the user can say. `option` names the reading option that answers it. */
const Question = z.object({
  option: z.enum(['mission', 'mapping', 'dateOrder', 'decimalMark']),
  ...MessageFields.shape,
});

export type Question = z.infer<typeof Question>;

/** What becomes of a column, in any layout. A template's roles are the fields that it fills. */
export const ColumnUse = z.object({
  ...MappingEntry.omit({ translations: true, evidence: true }).shape,
  column: z.string(),
  role: z.string(),
});

/** What the first rows of a sheet show, as plain JSON. */
export const Preview = z.object({
  sheets: z.array(z.string()),
  sheet: z.string(),
  sheetNumber: z.number(),
  headerRow: z.number(),
  /** One for each column from A on, and so are the `cells` of each row. */
  headers: z.array(z.string()),
  rows: z.array(z.object({ number: z.number(), cells: z.array(z.string()) })),
  layout: Layout.nullable(),
  unknownColumns: z.array(z.string()),
  /** As the first rows name them, whatever the `mission` option says. */
  missions: z.array(z.string()),
  /** Null for a layout that needs none. A confirmed mapping is remembered under `signature`. */
  mapping: Mapping.nullable(),
  mappingSource: z.enum(['given', 'remembered', 'proposed']).nullable(),
  signature: z.string(),
  /** How the empty cells of a wide or transposed sheet are read. Null for the other layouts. */
  blanks: Blanks.nullable().default(null),
  columns: z.array(ColumnUse).default([]),
  /** How many rows of data, and columns of values, the spreadsheet hides. */
  hidden: z.object({ rows: z.number(), columns: z.number() }).default({ rows: 0, columns: 0 }),
  /** Of a text file. */
  encoding: EncodingLabel.nullable().default(null),
  records: z.array(PreviewRecord),
  /** Each is also an error in `issues`. */
  questions: z.array(Question),
  /** About the sheet as a whole. With an error among them it cannot be read at all. */
  issues: z.array(Issue),
  /** About the first rows. The full pass reports these again, and never those in `issues`. */
  rowIssues: z.array(Issue),
});

export type Preview = z.infer<typeof Preview>;
