import type { Database } from '../db/database.js';
import type { UploadContext } from './context.js';
import type { Files } from './store/files.js';
import { Folder } from './store/folder.js';
import type { StoredFile } from './store/store.js';

const HOUR = 60 * 60 * 1000;
// Long enough for a ship to get its link back.
const TRANSFER_LIFE = 7 * 24 * HOUR;
// A file is written before the row that names it is committed.
const STRAY_LIFE = HOUR;

/** Removes deleted missions' attachments, abandoned transfers, temporary files, and files that no row names. */
export async function sweepFiles(context: UploadContext, now = Date.now()): Promise<void> {
  await sweepTemporary(context.files, now);
  await removeAttachmentsOfDeletedMissions(context);
  const stored = await context.files.store.list();
  await forgetIdleTransfers(context.db, stored, now);
  await removeStrays(context, stored, now);
}

/** Each machine has its own, so a server that runs no jobs calls this too. */
export async function sweepTemporary({ temporary }: Files, now = Date.now()): Promise<void> {
  const folder = new Folder(temporary);
  for (const { name, writtenAt } of await folder.list()) if (writtenAt < now - STRAY_LIFE) await folder.remove(name);
}

async function removeAttachmentsOfDeletedMissions({ db, files }: UploadContext): Promise<void> {
  const removed = await db
    .deleteFrom('attachments')
    .where('mission_id', 'in', db.selectFrom('missions').select('id').where('state', '=', 'deleted'))
    .returning(['file', 'thumbnail'])
    .execute();
  for (const file of removed.flatMap(({ file, thumbnail }) => [file, thumbnail])) if (file) await files.remove(file);
}

async function forgetIdleTransfers(db: Database, stored: StoredFile[], now: number): Promise<void> {
  const lively = new Set(stored.filter(({ writtenAt }) => writtenAt >= now - TRANSFER_LIFE).map(({ name }) => name));
  const old = db
    .selectFrom('transfers')
    .select('file')
    .where('created_at', '<', now - TRANSFER_LIFE);
  for (const { file } of await old.execute()) {
    if (!lively.has(file)) await db.deleteFrom('transfers').where('file', '=', file).execute();
  }
}

async function removeStrays({ db, files }: UploadContext, stored: StoredFile[], now: number): Promise<void> {
  const named = await namedFiles(db);
  for (const { name, writtenAt } of stored) {
    if (name.startsWith(files.prefix) && !named.has(name) && writtenAt < now - STRAY_LIFE) await files.remove(name);
  }
}

// One statement, so that a file which passes from a transfer to an upload is seen in one or the other.
export async function namedFiles(db: Database): Promise<Set<string>> {
  const rows = await db
    .selectFrom('attachments')
    .select('thumbnail as file')
    .unionAll(db.selectFrom('attachments').select('file'))
    .unionAll(db.selectFrom('uploads').select('file'))
    .unionAll(db.selectFrom('transfers').select('file').where('result_id', 'is', null))
    .execute();
  return new Set(rows.flatMap(({ file }) => file ?? []));
}
