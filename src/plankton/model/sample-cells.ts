import { z } from 'zod';
import { type Message, say } from '../../base/message.js';
import { quote } from '../../base/wording.js';
import { dateOrderOf, parseDate, parseTime } from '../../sheets/values/date.js';
import { decimalMarkOf, parseNumber } from '../../sheets/values/number.js';
import { tidyText } from '../../sheets/values/text.js';
import { parseCoordinate } from './coordinates.js';
import { type Sample, SampleDetails } from './sample.js';
import { words } from './words.js';

/** The columns of the table of samples, as it is edited. */
export const cellFields = [
  'event',
  'date',
  'time',
  'latitude',
  'longitude',
  'min_depth',
  'max_depth',
  'volume_filtered',
] as const;

export type CellField = (typeof cellFields)[number];

const texts = z.array(z.string().max(300)).max(5000);

/** The cells run row by row. `seen` are those that the table was drawn with, which tells what was changed. */
export const SampleTableEdit = z.object({
  sampleIds: z.array(z.int32()).max(500),
  cells: texts,
  seen: texts,
  unfit: z.boolean().default(false),
  page: z.int32().min(1).default(1),
});

export type SampleTableEdit = z.infer<typeof SampleTableEdit>;

export interface EditedRow {
  readonly sample: Sample;
  readonly cells: readonly { field: CellField; typed: string; seen: string; problem?: string | undefined }[];
  /** The sample's whole correction, if any of its cells was changed. */
  readonly correction?: SampleDetails | undefined;
}

export const untouchedRow = (sample: Sample): EditedRow => ({
  sample,
  cells: cellFields.map((field) => ({ field, typed: String(sample[field] ?? ''), seen: String(sample[field] ?? '') })),
});

export const hasProblem = ({ cells }: EditedRow): boolean => cells.some(({ problem }) => problem !== undefined);

/** Only a changed cell becomes a correction, and an emptied one goes back to what the log or the sheet says. */
export function editedRow(sample: Sample, typedCells: readonly string[], seenCells: readonly string[]): EditedRow {
  const changes = new Map<CellField, string | number | undefined>();
  const problems = new Map<PropertyKey | undefined, string>();
  const cells = untouchedRow(sample).cells.map(({ field, seen: stored }, column) => {
    const [typed, seen] = [tidyText(typedCells[column] ?? '').trim(), seenCells[column] ?? ''];
    if (typed === seen || typed === stored) return { field, typed: stored, seen: stored };
    const value = typed === '' ? undefined : read(field, typed);
    if (typeof value === 'object') problems.set(field, say(value));
    else if (stored !== seen) problems.set(field, say(words.cellChanged({ value: quote(stored) })));
    else changes.set(field, value);
    return { field, typed, seen: stored };
  });
  const parsed =
    changes.size > 0 && problems.size === 0 ? SampleDetails.safeParse(withChanges(sample, changes)) : undefined;
  for (const { path, message } of parsed?.error?.issues ?? []) problems.set(path[0], message);
  return {
    sample,
    cells: cells.map((cell) => ({ ...cell, problem: problems.get(cell.field) })),
    correction: parsed?.data,
  };
}

/** The two halves of a position, or of a range of depths, are corrected together. */
function withChanges(sample: Sample, changes: ReadonlyMap<CellField, unknown>): Record<string, unknown> {
  const details: Record<string, unknown> = { ...sample.correction, ...Object.fromEntries(changes) };
  for (const pair of [
    ['latitude', 'longitude'],
    ['min_depth', 'max_depth'],
  ] as const) {
    if (!pair.some((field) => changes.has(field))) continue;
    const isGiven = pair.some((field) => changes.get(field) !== undefined);
    for (const field of pair)
      if (!changes.has(field)) details[field] = isGiven ? (sample[field] ?? undefined) : undefined;
  }
  if (details.max_depth !== undefined && sample.kind !== 'other')
    details.min_depth ??= sample.kind === 'net' ? 0 : details.max_depth;
  return details;
}

function read(field: CellField, text: string): string | number | Message {
  switch (field) {
    case 'event':
      return text;
    case 'date': {
      const order = dateOrderOf(text) ?? 'dmy';
      return (order !== 'either' && parseDate(text, order, 1900)?.date) || words.dateForm();
    }
    case 'time':
      return parseTime(text.replace(/^(\d\d)(\d\d)$/, '$1:$2')) ?? words.timeForm();
    case 'latitude':
    case 'longitude':
      return parseCoordinate(text, field) ?? words.coordinateForm({ axis: field });
    default: {
      const mark = decimalMarkOf(text) === ',' ? ',' : '.';
      const isDoubtful = mark === '.' && text.includes(',') && !text.includes('.');
      return (isDoubtful ? undefined : parseNumber(text, mark)) ?? words.plainNumber();
    }
  }
}
