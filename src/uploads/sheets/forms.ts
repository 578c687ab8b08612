import { z } from 'zod';
import { MissionName } from '../../plankton/model/mission.js';
import { MappingFields } from '../../plankton/reading/edit.js';
import { ReadingOptions } from '../../plankton/reading/options.js';
import { isRevisable, type Upload } from './upload.js';

export const OneUpload = z.object({ uploadId: z.int32() });

export const OneRevision = OneUpload.extend({ revision: z.int32() });

export const OpenUpload = z.object({ upload: z.int32().optional() });

export const SheetFiles = z.object({ files: z.array(z.file()).min(1, 'No file was chosen. Choose one, then upload.') });

/** The drop zone fills these in. */
export const Arrival = z.object({ transfer: z.string().default(''), alone: z.boolean().default(false) });

/** `shown` is the `stageOf` the upload as the page has it. */
export const WatchUpload = OneUpload.extend({ shown: z.string() });

export const WatchList = z.object({ uploadIds: z.array(z.int32()) });

export const ImportUpload = OneRevision.extend({
  skipInvalid: z.boolean().default(false),
  keepExisting: z.boolean().default(false),
  replaceAlike: z.boolean().default(false),
});

export const IssuesFrom = OneUpload.extend({ from: z.int32().nonnegative() });

const ROW = 'Enter a row number, as the spreadsheet shows it.';

/** A field that is left out stays as it is. A blank one goes back to being detected. */
export const ReviseUpload = OneUpload.extend({
  sheet: z.string().optional(),
  headerRow: z.int32(ROW).positive(ROW).nullish(),
  mission: MissionName.nullish(),
  dateOrder: ReadingOptions.shape.dateOrder.nullable(),
  decimalMark: ReadingOptions.shape.decimalMark.nullable(),
  blanks: ReadingOptions.shape.blanks,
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

/** What was said about one table does not carry over to another sheet or header row. */
export function revisedOptions({ options, preview }: Upload, form: z.infer<typeof ReviseUpload>): ReadingOptions {
  const { mission, dateOrder, decimalMark, blanks, sheet, headerRow } = { ...options, ...form };
  const answers = { dateOrder: dateOrder ?? undefined, decimalMark: decimalMark ?? undefined, blanks };
  const revised = { ...options, ...answers, mission: mission ?? undefined };
  if (form.sheet !== undefined && sheet !== (options.sheet ?? preview?.sheet))
    return { sheet, mission: revised.mission };
  if (form.headerRow === undefined || headerRow === (options.headerRow ?? preview?.headerRow)) return revised;
  return { ...revised, sheet, headerRow: headerRow ?? undefined, mapping: undefined };
}
