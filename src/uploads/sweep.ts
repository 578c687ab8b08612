import { readdir, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import type { Database } from '../db/database.js';
import type { UploadContext } from './context.js';

const HOUR = 60 * 60 * 1000;
// Long enough for a ship to get its link back.
const TRANSFER_LIFE = 7 * 24 * HOUR;
// A file is written before the row that names it is committed.
const STRAY_LIFE = HOUR;

/** Removes deleted missions' attachments, abandoned transfers, temporary files, and files that no row names. */
export async function sweepFiles(context: UploadContext, now = Date.now()): Promise<void> {
  await removeAttachmentsOfDeletedMissions(context);
  await forgetIdleTransfers(context, now);
  await removeStrays(context, now);
}

async function removeAttachmentsOfDeletedMissions({ db, folder }: UploadContext): Promise<void> {
  const removed = await db
    .deleteFrom('attachments')
    .where('mission_id', 'in', db.selectFrom('missions').select('id').where('state', '=', 'deleted'))
    .returning(['file', 'thumbnail'])
    .execute();
  for (const file of removed.flatMap(({ file, thumbnail }) => [file, thumbnail])) if (file) await folder.remove(file);
}

async function forgetIdleTransfers({ db, folder }: UploadContext, now: number): Promise<void> {
  const expired = await db
    .selectFrom('transfers')
    .select('file')
    .where('created_at', '<', now - TRANSFER_LIFE)
    .execute();
  for (const { file } of expired) {
    if ((await lastWritten(folder.pathOf(file))) >= now - TRANSFER_LIFE) continue;
    await db.deleteFrom('transfers').where('file', '=', file).execute();
  }
}

async function removeStrays({ db, folder }: UploadContext, now: number): Promise<void> {
  const own = (await readdir(folder.path)).filter((file) => file.startsWith(folder.prefix));
  const named = await namedFiles(db);
  const strays = [
    ...own.filter((file) => !named.has(file)).map((file) => folder.pathOf(file)),
    ...(await readdir(folder.temporary)).map((file) => path.join(folder.temporary, file)),
  ];
  for (const stray of strays) {
    if ((await lastWritten(stray)) < now - STRAY_LIFE) await rm(stray, { force: true, recursive: true });
  }
}

const lastWritten = (file: string): Promise<number> =>
  stat(file).then(
    ({ mtimeMs }) => mtimeMs,
    () => 0,
  );

// One statement, so that a file which passes from a transfer to an upload is seen in one or the other.
async function namedFiles(db: Database): Promise<Set<string | null>> {
  const rows = await db
    .selectFrom('attachments')
    .select('thumbnail as file')
    .unionAll(db.selectFrom('attachments').select('file'))
    .unionAll(db.selectFrom('uploads').select('file'))
    .unionAll(db.selectFrom('transfers').select('file').where('result_id', 'is', null))
    .execute();
  return new Set(rows.map(({ file }) => file));
}
