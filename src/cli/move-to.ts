import { z } from 'zod';
import { countOf } from '../base/wording.js';
import { moveToPostgres } from '../db/copy/move.js';
import { SettingFlags } from '../settings.js';
import { defineCommand, UsageError } from './command.js';
import { moveFiles } from './move-files.js';

export const command = defineCommand({
  usage: 'move-to DATABASE_URL',
  flags: z.object({}),
  async run({ operands: [url = ''], settings }) {
    if (!SettingFlags.shape['database-url'].safeParse(url).success) {
      throw new UsageError('DATABASE_URL must look like postgres://user:password@host/database');
    }
    const rows = await moveToPostgres(settings.data, url, settings.bucket && (() => moveFiles(settings)));
    console.log(`Moved ${countOf(rows, 'row')} into PostgreSQL.`);
    console.log('Set DATABASE_URL for every ringnet command from now on, or it will use the old SQLite database.');
    if (!settings.bucket) console.log(`Keep ${settings.data}, which still holds the uploaded files.`);
    return 0;
  },
});
