import { Refusal } from '../../../base/refusal.js';
import { checkFileSize } from '../../../sheets/limits.js';
import { openWorkbook } from '../../../sheets/open.js';
import { containerOf, peek } from '../../../sheets/signature.js';
import { chooseEncoding, decoded, roughEncoding } from '../../../sheets/text/encoding.js';
import type { EventLog } from '../../model/events/event.js';
import { findList, type ListOptions } from '../lists/read-list.js';
import type { SheetFile } from '../sheet-file.js';
import { isElog, readElog } from './elog.js';
import { eventLayout, readEventTable } from './event-table.js';
import { words } from './words.js';

const MB = 1024 * 1024;
/** Some 20,000 messages. A month at sea makes about 1,000. */
const LARGEST_LOG_MB = 20;
/** A larger workbook is taken for counts, which are then not opened twice. */
const LARGEST_WORKBOOK = MB / 2;

/** The ship's log in this file, or nothing if it is some other kind of sheet. */
export async function readEventLog(file: SheetFile, options: ListOptions = {}): Promise<EventLog | undefined> {
  const { size, head } = await peek(file.path);
  const start = containerOf(head) === 'text' ? new TextDecoder(roughEncoding(head)).decode(head) : undefined;
  const hasMessages = start !== undefined && isElog(start);
  const mayBeTable = start === undefined || /^\s*</.test(start) ? size <= LARGEST_WORKBOOK : /\baction\b/i.test(start);
  if (!hasMessages && !(mayBeTable && (await holdsEvents(file)))) return undefined;
  if (file.limits) checkFileSize(size, file.limits);
  if (size > LARGEST_LOG_MB * MB) throw new Refusal(words.tooLarge({ most: LARGEST_LOG_MB }), 'too-large');
  const log = hasMessages ? await readElogFile(file.path, head) : await readEventTable(file, options);
  if (log.actions.length === 0) throw new Refusal(words.noEvents({ cause: log.issues[0] ?? '' }));
  return log;
}

async function holdsEvents({ path, limits }: SheetFile): Promise<boolean> {
  const workbook = await openWorkbook(path, limits);
  try {
    // A workbook of counts may carry its log on a later sheet.
    return (await findList(workbook.sheets.filter(({ hidden }) => !hidden).slice(0, 1), eventLayout)) !== undefined;
  } finally {
    await workbook.close();
  }
}

async function readElogFile(path: string, head: Buffer): Promise<EventLog> {
  const { name, assumptions } = await chooseEncoding(path, head, undefined);
  let text = '';
  for await (const chunk of decoded(path, name)) text += chunk;
  const log = readElog(text);
  log.issues.unshift(
    ...assumptions.map((said) => ({ severity: 'warning' as const, row: null, column: null, ...said })),
  );
  return log;
}
