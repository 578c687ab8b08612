import { importSheet } from '../../plankton/importing/import-sheet.js';
import type { Report } from '../../plankton/importing/report.js';
import type { ImportRequest, Progress } from '../../plankton/importing/request.js';
import type { ReadingOptions } from '../../plankton/reading/options.js';
import { readLabTerms } from '../../plankton/reading/vocabulary/lab-terms.js';
import type { UploadContext } from '../context.js';
import type { ImportChoices, SheetTask } from '../task.js';
import { Hold, importKey, Stopped } from './hold.js';
import { type Upload, type UploadRow, uploadFrom } from './upload.js';
import { Uploads } from './uploads.js';

const PROGRESS_MS = 250;

/** Reads every row, and reports what an import would change. */
export function checkUpload(context: UploadContext, task: SheetTask): Promise<void> {
  return run(context, task, (upload) => ({ dryRun: true, options: uploadFrom(upload).options }));
}

/** A repeat is started even if it is being cancelled, since only its key can tell whether it has already landed. */
export function importUpload(context: UploadContext, task: SheetTask, choices: ImportChoices): Promise<void> {
  return run(context, task, (upload) => ({
    skipInvalid: choices.skipInvalid ?? false,
    keepExisting: choices.keepExisting ?? false,
    replaceAlike: choices.replaceAlike ?? false,
    options: optionsAsShown(uploadFrom(upload)),
    agreed: uploadFrom(upload).report,
    key: importKey(upload, task),
  }));
}

function run(
  context: UploadContext,
  task: SheetTask,
  particulars: (upload: UploadRow) => Partial<ImportRequest>,
): Promise<void> {
  const { db, files, settings } = context;
  const hold = new Hold(db, task);
  return hold.attempt(async () => {
    const upload = await hold.update({ step: 'reading', rows_done: 0 });
    if (!upload) return;
    const terms = await readLabTerms(settings.data);
    const request = { terms, userId: upload.user_id, onProgress: progressOf(hold), ...particulars(upload) };
    const report = await files.withPath(upload, (path) =>
      importSheet(db, { file: { path, name: upload.name, limits: settings.limits }, ...request }),
    );
    await db.atomically(async () => {
      const isHeld = await hold.finish(report);
      if (isHeld && task.name === 'check' && task.choices && holdsNoSurprise(report, task.choices))
        await new Uploads(context).startImport(upload.user_id, upload.id, task.revision, task.choices);
    });
  });
}

/** The user has seen this sheet, but not what it would do to the mission that was named afterwards. */
function holdsNoSurprise(report: Report, { skipInvalid }: ImportChoices): boolean {
  const isReady = report.status === 'checked' || (report.canSkipInvalid && skipInvalid === true);
  return (
    isReady &&
    report.updated + report.withdrawn + report.alike.samples === 0 &&
    report.missions.every(({ similar }) => !similar)
  );
}

/** Stores progress a few times a second, which is also how the job learns that it is no longer wanted. */
function progressOf(hold: Hold): (progress: Progress) => Promise<void> {
  let last: { step: Progress['step']; at: number } | undefined;
  return async ({ step, rows, stored }) => {
    if (step === last?.step && performance.now() - last.at < PROGRESS_MS) return;
    const upload = await hold.update({ step, rows_done: step === 'storing' ? Math.round(rows * stored) : rows });
    if (!upload || upload.status === 'cancelling') throw new Stopped();
    last = { step, at: performance.now() };
  };
}

// Since the preview, someone may have confirmed another mapping for the same headers.
function optionsAsShown({ options, preview }: Upload): ReadingOptions {
  if (!preview?.mapping || options.mapping) return options;
  return { ...options, mapping: preview.mapping, sheet: preview.sheetNumber, headerRow: preview.headerRow };
}
