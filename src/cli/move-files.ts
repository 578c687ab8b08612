import { existsSync } from 'node:fs';
import { z } from 'zod';
import { Refusal } from '../base/refusal.js';
import { countOf } from '../base/wording.js';
import type { Settings } from '../settings.js';
import { carry } from '../uploads/store/carry.js';
import { Folder, uploadFolder } from '../uploads/store/folder.js';
import { openStorage } from '../uploads/store/storage.js';
import { defineCommand, UsageError } from './command.js';

export const command = defineCommand({
  usage: 'move-files',
  flags: z.object({}),
  async run({ settings }) {
    if (!settings.bucket) throw new UsageError('Name the bucket to move the files into, with --s3-bucket.');
    requireUploads(settings.data);
    await moveFiles(settings);
    return 0;
  },
});

export async function moveFiles(settings: Settings): Promise<void> {
  const folder = uploadFolder(settings.data);
  const copied = await carry(new Folder(folder), (await openStorage(settings)).store, settings.data);
  console.log(`Copied ${countOf(copied, 'file')} into the bucket, which now has all that ${folder} has.`);
}

function requireUploads(data: string): void {
  if (existsSync(uploadFolder(data))) return;
  throw new Refusal(`There are no uploaded files in ${data}. Name their data folder with --data.`, 'missing');
}
