import { z } from 'zod';
import { Mapping } from '../model/mapping.js';
import { Issue, measures } from '../model/record.js';
import { Numbers } from '../reading/ledger.js';
import { Layout, Preview } from '../reading/preview.js';

const text = z.string().nullable();
const number = z.number().nullable();
const content = z.union([z.string(), z.number()]).nullable();

/** What happens to one record. `before` and `after` are its value. */
const Change = z.object({
  kind: z.enum(['added', 'updated', 'withdrawn']),
  /** Null for a record that the sheet no longer has. */
  row: number,
  sample: z.string(),
  taxon: z.string(),
  modifier: text,
  stage: text,
  sex: text,
  size_fraction: text,
  measure: z.enum(measures),
  before: number,
  after: number,
  /** Every field that an update changes, `value` among them. */
  fields: z.array(z.object({ field: z.string(), before: content, after: content })),
});

export type Change = z.infer<typeof Change>;

const ReportMission = z.object({
  name: z.string(),
  /** Null while the mission does not exist. */
  id: number,
  /** For a new mission, an existing one whose name differs only in case or punctuation. */
  similar: text,
});

/** What an import did or would do, as plain JSON of bounded size. */
export const Report = z.object({
  /** Finds all of its issues, with `ImportIssues`. */
  id: z.number(),
  /** With errors it is `refused`, unless `skipInvalid` was chosen. */
  status: z.enum(['imported', 'checked', 'refused']),
  /** Refused only for errors on some rows: `skipInvalid` would import the others, as the figures say. */
  canSkipInvalid: z.boolean(),
  layout: Layout.nullable(),
  sheet: text,
  headerRow: number,
  rows: z.number(),
  samples: z.number(),
  added: z.number(),
  updated: z.number(),
  unchanged: z.number(),
  withdrawn: z.number(),
  errors: z.number(),
  warnings: z.number(),
  /** The first few, errors before warnings. */
  issues: z.array(Issue),
  missions: z.array(ReportMission),
  /** The first few of each kind, in missions that already exist. */
  changes: z.array(Change),
  /** Stands for the stored records that it would or could replace. Empty if there are none. */
  stakes: z.string().optional(),
  /** The stored samples that new ones look like, and that `replaceAlike` would withdraw. */
  alike: z.object({ samples: z.number(), records: z.number() }).default({ samples: 0, records: 0 }),
  /** What the user must say before the sheet can be read. Each is also an error in `issues`. */
  questions: Preview.shape.questions,
  /** The mapping that the sheet was refused for want of accepting. */
  proposedMapping: Mapping.nullable(),
  columns: Preview.shape.columns,
  /** Null unless the sheet was read to its end. */
  numbers: Numbers.nullable().default(null),
  /** The first warning of each kind, and how many are like it. */
  kinds: z.array(Issue.extend({ count: z.number() })).default([]),
});

export type Report = z.infer<typeof Report>;
