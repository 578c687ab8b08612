import { z } from 'zod';
import { startBackground } from '../background/start.js';
import { createLog } from '../base/log.js';
import { openDatabase } from '../db/open.js';
import { defineCommand, UsageError } from './command.js';
import { stopSignal } from './stop-signal.js';

export const command = defineCommand({
  usage: 'worker',
  flags: z.object({}),
  async run({ settings }) {
    if (settings.jobs === 0) throw new UsageError('A worker needs --jobs (RINGNET_JOBS) of at least 1.');
    const stopping = stopSignal();
    const log = createLog(settings);
    const db = await openDatabase(settings);
    try {
      const background = await startBackground(db, settings, log);
      log.info({ jobs: settings.jobs }, 'Waiting for jobs');
      log.info({ signal: await stopping }, 'Finishing the running jobs');
      await background.close();
    } finally {
      await db.destroy();
    }
    return 0;
  },
});
