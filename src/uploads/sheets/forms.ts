import { createHash } from 'node:crypto';
import { z } from 'zod';
import { saying } from '../../base/message.js';
import { MissionName } from '../../plankton/model/mission.js';
import { MappingFields } from '../../plankton/reading/edit.js';
import { ReadingOptions } from '../../plankton/reading/options.js';
import { isRevisable, type Upload } from './upload.js';
import { words } from './words.js';

export const OneUpload = z.object({ uploadId: z.int32() });

export const OpenUpload = z.object({ upload: z.int32().optional() });

export const SheetFiles = z.object({ files: z.array(z.file()).min(1, saying(words.noFile())) });

/** The drop zone fills these in. */
export const Arrival = z.object({ transfer: z.string().default(''), alone: z.boolean().default(false) });

/** `shown` is the `stageOf` the upload as the page has it. */
export const WatchUpload = OneUpload.extend({ shown: z.string() });

export const WatchList = z.object({ uploadIds: z.array(z.int32()) });

export const IssuesFrom = OneUpload.extend({ from: z.int32().nonnegative() });

const ROW = saying(words.rowNumber());

/** A field that is left out stays as it is. A blank one goes back to being detected. */
export const ReviseUpload = OneUpload.extend({
  sheet: z.string().optional(),
  headerRow: z.int32(ROW).positive(ROW).nullish(),
  mission: MissionName.nullish(),
  dateOrder: ReadingOptions.shape.dateOrder.nullable(),
  decimalMark: ReadingOptions.shape.decimalMark.nullable(),
  blanks: ReadingOptions.shape.blanks,
  hidden: ReadingOptions.shape.hidden,
  encoding: ReadingOptions.shape.encoding,
  answers: ReadingOptions.shape.answers,
});

/** What the user saw, with whatever has been typed above it since. `shown` is the `shownAs` of that upload. */
const AsShown = ReviseUpload.extend({ revision: z.int32(), shown: z.string().optional() });

/** The number of an answer for each of the proposal's queries. */
export const AcceptMapping = AsShown.extend({ answers: z.array(z.int32().nonnegative()).default([]) });

export const ImportUpload = AsShown.extend({
  skipInvalid: z.boolean().default(false),
  keepExisting: z.boolean().default(false),
  replaceAlike: z.boolean().default(false),
});

export const SaveMapping = MappingFields.extend({
  ...OneUpload.shape,
  sheet: z.string(),
  headerRow: z.int32().positive(),
  confirm: z.boolean().default(false),
});

/** Changes whenever the form above the preview has to be drawn again. */
export function stageOf(upload: Upload): string {
  return [upload.revision, isRevisable(upload), upload.isPreviewCurrent || !upload.isWorking].join('-');
}

/** The same for as long as the sheet is read the same way, into whichever mission. */
export function shownAs({ options, preview }: Pick<Upload, 'options' | 'preview'>): string {
  const reading = [ReadingOptions.parse({ ...options, mission: undefined, answers: undefined }), preview?.mapping];
  return createHash('sha256').update(JSON.stringify(reading)).digest('hex').slice(0, 16);
}

export function isReadWith(upload: Upload, options: ReadingOptions): boolean {
  return options.mission === upload.options.mission && shownAs({ ...upload, options }) === shownAs(upload);
}

/** What was said about one table does not carry over to another sheet, header row or encoding. */
export function revisedOptions({ options, preview }: Upload, form: z.infer<typeof ReviseUpload>): ReadingOptions {
  const { mission, dateOrder, decimalMark, sheet, headerRow } = { ...options, ...form };
  // The form sends what was detected too, which is no choice of the user's.
  const chosen = <T>(sent: T | undefined, before: T | undefined, detected: T | null | undefined): T | undefined =>
    sent === (before ?? detected) ? before : (sent ?? before);
  const revised = {
    ...options,
    mission: mission ?? undefined,
    dateOrder: dateOrder ?? undefined,
    decimalMark: decimalMark ?? undefined,
    blanks: chosen(form.blanks, options.blanks, preview?.blanks),
    hidden: chosen(form.hidden, options.hidden, 'read'),
    answers: form.answers?.length ? form.answers : options.answers,
    encoding: chosen(form.encoding, options.encoding, preview?.encoding),
  };
  if (revised.encoding !== options.encoding) return { mission: revised.mission, encoding: revised.encoding };
  if (form.sheet !== undefined && sheet !== (options.sheet ?? preview?.sheet))
    return { sheet, mission: revised.mission, encoding: revised.encoding };
  if (form.headerRow === undefined || headerRow === (options.headerRow ?? preview?.headerRow)) return revised;
  return { ...revised, sheet, headerRow: headerRow ?? undefined, mapping: undefined, answers: undefined };
}
