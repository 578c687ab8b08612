import { z } from 'zod';
import { saying } from '../../base/message.js';
import { Mapping, type MappingEntry, Role } from '../model/mapping.js';
import { measures } from '../model/record.js';
import { words } from './words.js';

const texts = z.array(z.string().trim().max(500, saying(words.tooLong())));

/** A whole mapping as a form sends it. The lists from `header` to `sex` are in step: the columns, then the sample rows. */
export const MappingFields = z.object({
  layout: Mapping.shape.layout,
  columnCount: z.int32().nonnegative(),
  header: z.array(z.string()),
  role: z.array(Role),
  measure: z.array(z.enum(['', ...measures])),
  unit: texts,
  taxon: texts,
  stage: texts,
  sex: texts,
  /** The headers of the groups of which only the remainder is stored. */
  remainder: z.array(z.string()).default([]),
  leftOut: z.array(z.string()),
  /** More rows to leave out, a name on each line. */
  moreLeftOut: z.string().default(''),
});

const HAVE_UNITS: readonly Role[] = [
  'volume_filtered',
  'split_fraction',
  'subsample_volume',
  'sample_volume',
  'latitude',
  'longitude',
];

type Fields = z.infer<typeof MappingFields>;

/** The mapping that the form describes, with the reasons that `before` gave. */
export function editedMapping(before: Mapping, fields: Fields): Mapping {
  const entries = fields.role.map((role, at) => entryAt(fields, role, at));
  const sampleRows = entries.slice(fields.columnCount).filter(({ header, role }) => header || role !== 'left_out');
  return Mapping.parse({
    version: 1,
    layout: fields.layout,
    columns: withReasons(entries.slice(0, fields.columnCount), before.columns),
    sampleRows: withReasons(sampleRows, before.sampleRows),
    taxonRows: editedRows(before.taxonRows, fields),
  });
}

/** Whether the user named this row, rather than the proposal. */
export const isTypedRow = ({ role, reason }: MappingEntry): boolean => role === 'left_out' && !reason;

function entryAt(fields: Fields, role: Role, at: number): MappingEntry {
  const entry = { header: fields.header[at] ?? '', role };
  const text = (name: 'unit' | 'taxon' | 'stage' | 'sex'): string | undefined => fields[name][at] || undefined;
  if (role !== 'value') return HAVE_UNITS.includes(role) ? { ...entry, unit: text('unit') } : entry;
  const remainder = fields.remainder.includes(entry.header) || undefined;
  const taxon = fields.layout === 'wide' ? text('taxon') : undefined;
  const measure = fields.measure[at] || undefined;
  return { ...entry, measure, unit: text('unit'), taxon, stage: text('stage'), sex: text('sex'), remainder };
}

function withReasons(entries: MappingEntry[], before: readonly MappingEntry[]): MappingEntry[] {
  return entries.map((entry, at) => {
    const was = before[at];
    if (was?.header !== entry.header) return entry;
    const { others, evidence, reason, translations, unsure } = was;
    const isSame =
      entry.role === was.role &&
      (entry.role === 'left_out' ||
        (['measure', 'unit', 'remainder'] as const).every((field) => entry[field] === was[field]));
    return { ...entry, others, evidence, reason, translations, unsure: isSame ? unsure : undefined };
  });
}

function editedRows(before: readonly MappingEntry[], { leftOut, moreLeftOut }: Fields): MappingEntry[] {
  const names = new Set([...leftOut, ...moreLeftOut.split('\n').flatMap((line) => line.trim() || [])]);
  const proposed = before
    .filter((entry) => !isTypedRow(entry))
    .map((entry): MappingEntry => ({ ...entry, role: names.delete(entry.header) ? 'left_out' : 'value' }));
  return [...proposed, ...[...names].map((header): MappingEntry => ({ header, role: 'left_out' }))];
}
