import { type EventLog, eventsIn } from '../../plankton/model/events/event.js';
import { MappingStore } from '../../plankton/model/mappings.js';
import { readEventLog } from '../../plankton/reading/events/read-log.js';
import { ReadingOptions } from '../../plankton/reading/options.js';
import type { Preview } from '../../plankton/reading/preview.js';
import { planReading } from '../../plankton/reading/reading.js';
import { hasError } from '../../plankton/reading/table/plan.js';
import { readLabTerms } from '../../plankton/reading/vocabulary/lab-terms.js';
import { openWorkbook } from '../../sheets/open.js';
import type { UploadContext } from '../context.js';
import type { SheetTask } from '../task.js';
import { Hold } from './hold.js';
import type { UploadRow } from './upload.js';

// Checking a file this small takes about as long as a large file's preview.
const SMALL_FILE_BYTES = 256 * 1024;

/** Shows the first rows, and leaves the rest to a job of its own. */
export function makePreview(context: UploadContext, task: SheetTask): Promise<void> {
  const { db, backlog } = context;
  const hold = new Hold(db, task);
  return hold.attempt(async () => {
    const upload = await hold.update({ status: 'processing' });
    if (!upload || upload.preview_current) return;
    const preview = await context.files.withPath(upload, (path) => previewOf(context, upload, path));
    if ('actions' in preview) {
      await hold.update({ status: 'checked', log: JSON.stringify(preview), log_events: eventsIn([preview]).length });
      return;
    }
    const isQuick = upload.bytes <= SMALL_FILE_BYTES || hasError(preview.issues);
    await db.atomically(async () => {
      const isWanted = await hold.update({ preview: JSON.stringify(preview), preview_current: 1 });
      if (isWanted) await backlog.add({ ...task, name: 'check' }, isQuick ? 'quick' : 'long');
    });
  });
}

async function previewOf(
  { db, settings }: UploadContext,
  { name, options }: UploadRow,
  path: string,
): Promise<Preview | EventLog> {
  const mappings = new MappingStore(db);
  const chosen = ReadingOptions.parse(JSON.parse(options));
  const log = await readEventLog({ path, name, limits: settings.limits }, chosen);
  if (log) return log;
  const terms = await readLabTerms(settings.data);
  const workbook = await openWorkbook(path, settings.limits, chosen);
  try {
    return (await planReading(workbook, chosen, (signature) => mappings.recall(signature), terms)).preview;
  } finally {
    await workbook.close();
  }
}
