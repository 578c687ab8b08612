import { z } from 'zod';
import { Refusal } from '../base/refusal.js';
import { countOf } from '../base/wording.js';
import { backUp } from '../db/copy/backup.js';
import { defineCommand } from './command.js';

export const command = defineCommand({
  usage: 'backup FOLDER',
  flags: z.object({}),
  async run({ operands: [folder = ''], settings }) {
    const files = await backUp(settings, folder).catch((error: NodeJS.ErrnoException) => {
      // Such as a full disk or a folder that may not be written to.
      throw error.code ? new Refusal(`No backup was made in ${folder}: ${error.message}`) : error;
    });
    console.log(`Copied the database and ${countOf(files, 'file')} to ${folder}.`);
    console.log('To restore, copy that folder and start Ringnet with the copy as --data.');
    return 0;
  },
});
