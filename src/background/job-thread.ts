import { workerData } from 'piscina';
import { openDatabase } from '../db/open.js';
import { Receipts } from '../db/receipts.js';
import { Backlog } from '../jobs/backlog.js';
import { sweepImports } from '../plankton/model/sweep.js';
import { Lookups } from '../plankton/naming/lookups.js';
import { Worms } from '../plankton/naming/worms.js';
import type { Settings } from '../settings.js';
import { makeThumbnail } from '../uploads/attachments/thumbnail.js';
import type { UploadContext } from '../uploads/context.js';
import { checkUpload, importUpload } from '../uploads/sheets/import-upload.js';
import { makePreview } from '../uploads/sheets/make-preview.js';
import { Files } from '../uploads/store/files.js';
import { openStorage } from '../uploads/store/storage.js';
import { sweepFiles } from '../uploads/sweep.js';
import { Task } from '../uploads/task.js';

const settings: Settings = workerData;
const storage = await openStorage(settings);

/** Opens the database for each task, so that an idle thread holds no connection and can be stopped at any time. */
export default async function perform(task: unknown): Promise<void> {
  const db = await openDatabase(settings);
  try {
    await dispatch({ db, settings, files: new Files(db, storage), backlog: new Backlog(db) }, Task.parse(task));
  } finally {
    await db.destroy();
  }
}

function dispatch(context: UploadContext, task: Task): Promise<void> {
  switch (task.name) {
    case 'preview':
      return makePreview(context, task);
    case 'check':
      return checkUpload(context, task);
    case 'import':
      return importUpload(context, task, task.choices);
    case 'thumbnail':
      return makeThumbnail(context, task.attachmentId);
    case 'lookup':
      return new Lookups(context.db, context.backlog).perform(task, new Worms(settings.wormsUrl));
    case 'sweep':
      return sweep(context);
  }
}

async function sweep(context: UploadContext): Promise<void> {
  await sweepImports(context.db);
  await new Receipts(context.db).forgetExpired();
  // Last, since the store may be away.
  await sweepFiles(context);
}
