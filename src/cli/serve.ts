import { z } from 'zod';
import { createLog } from '../base/log.js';
import { startServer } from '../server.js';
import { defineCommand } from './command.js';
import { stopSignal } from './stop-signal.js';

export const command = defineCommand({
  usage: 'serve',
  flags: z.object({}),
  async run({ settings }) {
    const stopping = stopSignal();
    const log = createLog(settings);
    const server = await startServer(settings, log);
    console.log(`Ringnet is ready at ${server.url}`);
    log.info({ signal: await stopping }, 'Finishing the running requests and jobs');
    await server.stop();
    return 0;
  },
});
