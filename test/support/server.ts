import { createLog } from '../../src/base/log.js';
import { startServer } from '../../src/server.js';
import { SettingFlags, settingsFrom } from '../../src/settings.js';
import { emptyLocation } from './database.js';
import { worms } from './worms.js';

/** A whole Ringnet on an empty database and a free port. `flags` are the command's. Its log lines are in `logged`. */
export async function startTestServer(flags = {}) {
  const { data, databaseUrl } = await emptyLocation();
  const settings = settingsFrom(
    SettingFlags.parse({ data, 'database-url': databaseUrl, 'worms-url': worms.url, port: 0, jobs: 0, ...flags }),
  );
  const logged = [];
  const log = createLog(settings, { write: (line) => logged.push(JSON.parse(line)) });
  return { ...(await startServer(settings, log)), logged };
}

/** Wraps a test so that it gets a server of its own. Give `{ jobs: 2 }` for uploads to be worked on. */
export const withServer =
  (body, flags = {}) =>
  async () => {
    const server = await startTestServer(flags);
    try {
      await body(server);
    } finally {
      await server.stop();
    }
  };
