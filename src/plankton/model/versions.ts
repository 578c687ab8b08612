import { z } from 'zod';
import { saying } from '../../base/message.js';
import { tidyText } from '../../sheets/values/text.js';
import type { PlanktonRecord } from './record.js';
import { words } from './words.js';

/** What a row says of its sample. */
export const sightingFields = [
  ...(['station', 'date', 'event', 'tow', 'gear', 'depth'] as const),
  ...(['latitude', 'longitude', 'volume_filtered'] as const),
];

/** What was counted or weighed. Their order makes a stored key, so it is for good. */
export const categoryFields = [
  ...(['taxon', 'modifier', 'stage', 'sex', 'size_fraction', 'measure', 'unit'] as const),
  ...(['taxon_code', 'aphia_id', 'certainty', 'qc_code'] as const),
];

/** What a record has of its own. */
export const ownFields = ['value', 'split_fraction', 'split', 'aliquot', 'analysis', 'comment'] as const;

export const contentFields = [...ownFields, ...categoryFields, ...sightingFields];

export type Sighting = Pick<PlanktonRecord, (typeof sightingFields)[number]>;
export type Category = Pick<PlanktonRecord, (typeof categoryFields)[number]>;

export function sightingOf(record: Sighting): Sighting {
  const { station, date, event, tow, gear, depth, latitude, longitude, volume_filtered } = record;
  return { station, date, event, tow, gear, depth, latitude, longitude, volume_filtered };
}

export function categoryOf(record: Category): Category {
  const { taxon, modifier, stage, sex, size_fraction, measure, unit, taxon_code, aphia_id, certainty, qc_code } =
    record;
  return { taxon, modifier, stage, sex, size_fraction, measure, unit, taxon_code, aphia_id, certainty, qc_code };
}

// These two are asked of every row of a sheet, and a loop over the fields takes ten times as long.
// biome-ignore format: a list
export const isSameSighting = (a: Sighting, b: Sighting): boolean =>
  a.station === b.station && a.date === b.date && a.event === b.event && a.tow === b.tow && a.gear === b.gear &&
  a.depth === b.depth && a.latitude === b.latitude && a.longitude === b.longitude &&
  a.volume_filtered === b.volume_filtered;

// biome-ignore format: a list
export const isSameCategory = (a: Category, b: Category): boolean =>
  a.stage === b.stage && a.measure === b.measure && a.taxon === b.taxon && a.modifier === b.modifier &&
  a.sex === b.sex && a.size_fraction === b.size_fraction && a.unit === b.unit && a.taxon_code === b.taxon_code &&
  a.aphia_id === b.aphia_id && a.certainty === b.certainty && a.qc_code === b.qc_code;

export const sightingKey = (said: Sighting): string => JSON.stringify(sightingFields.map((field) => said[field]));

/** What a version of a record says. */
export type Content = Omit<PlanktonRecord, 'mission' | 'sample'>;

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

/** Who made a revision, and when. A change by hand has a reason, and an import a file. */
export interface Authorship {
  file: string;
  importedBy: string;
  importedAt: number;
  reason: string | null;
}

/** A record as one sheet or person gave it. */
export interface RecordVersion extends Content, Authorship {
  id: number;
  sample: string;
  sheet: string;
  row: number;
}

export interface RecordStory {
  /** With its sample's corrections and the taxon list applied. Null once it is withdrawn. */
  current: PlanktonRecord | null;
  withdrawal: Authorship | null;
  /** Newest first, each with how it differs from the one before it. */
  versions: (RecordVersion & { changes: FieldChange[] })[];
}

export interface WithdrawnPage {
  records: (Pick<RecordVersion, 'id' | 'sample'> & Category & Pick<Content, 'value'> & Authorship)[];
  count: number;
  page: number;
  pages: number;
}

/** One line of typed text. */
export function typedText(most: number, whenEmpty?: { error: () => string }): z.ZodString {
  const text = z.string(whenEmpty).overwrite((typed) => tidyText(typed).trim());
  return (whenEmpty ? text.min(1, whenEmpty) : text).max(most, saying(words.atMost({ most })));
}

/** `recordId` is the version that the person was looking at. */
export const RecordReason = z.object({ recordId: z.int32(), reason: typedText(500, saying(words.giveReason())) });

const [amount, fraction] = [saying(words.valueForm()), saying(words.fractionForm())];

/** A field that is left out is emptied. */
export const RecordCorrection = RecordReason.extend({
  taxon: typedText(300, saying(words.nameTheTaxon())),
  modifier: typedText(300).optional(),
  stage: typedText(300).optional(),
  sex: typedText(300).optional(),
  value: z.number(saying(words.plainNumber())).min(0, amount),
  split_fraction: z.number(fraction).positive(fraction).max(1, fraction).optional(),
});

export type RecordReason = z.infer<typeof RecordReason>;
export type RecordCorrection = z.infer<typeof RecordCorrection>;
