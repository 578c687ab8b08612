import { z } from 'zod';
import { Refusal } from '../base/refusal.js';
import { countOf } from '../base/wording.js';
import { backUp } from '../db/copy/backup.js';
import { openDatabase } from '../db/open.js';
import type { Settings } from '../settings.js';
import { carry } from '../uploads/store/carry.js';
import { Folder, uploadFolder } from '../uploads/store/folder.js';
import { openStorage } from '../uploads/store/storage.js';
import { namedFiles } from '../uploads/sweep.js';
import { defineCommand } from './command.js';

export const command = defineCommand({
  usage: 'backup FOLDER',
  flags: z.object({}),
  async run({ operands: [folder = ''], settings }) {
    const isSpread = Boolean(settings.bucket || settings.databaseUrl);
    const fetchFiles = isSpread ? (draft: string) => carryFiles(settings, draft) : undefined;
    const files = await backUp(settings, folder, fetchFiles).catch((error: NodeJS.ErrnoException) => {
      // Such as a full disk or a folder that may not be written to.
      throw error.code ? new Refusal(`No backup was made in ${folder}: ${error.message}`) : error;
    });
    console.log(`Copied the database and ${countOf(files, 'file')} to ${folder}.`);
    console.log('To restore, copy that folder and start Ringnet with the copy as --data.');
    if (!isSpread) return 0;
    console.log('It is a SQLite install with its files: move-to and move-files take it to PostgreSQL and a bucket.');
    const lacking = await lackingIn(folder);
    if (lacking.length === 0) return 0;
    console.error(`It lacks ${countOf(lacking.length, 'file')} that the store no longer had: ${lacking.join(', ')}`);
    return 1;
  },
});

async function carryFiles(settings: Settings, draft: string): Promise<number> {
  const copies = new Folder(uploadFolder(draft));
  await carry((await openStorage(settings)).store, copies, draft);
  return (await copies.list()).length;
}

// Nothing holds a bucket or PostgreSQL still, so a file may have come and gone while the database was copied.
async function lackingIn(data: string): Promise<string[]> {
  const db = await openDatabase({ data });
  const named = await namedFiles(db).finally(() => db.destroy());
  for (const { name } of await new Folder(uploadFolder(data)).list()) named.delete(name);
  return [...named];
}
