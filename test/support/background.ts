import { pino } from 'pino';
import { startBackground } from '../../src/background/start.js';
import { SettingFlags, settingsFrom } from '../../src/settings.js';
import { withDatabase } from './database.js';
import { eventually } from './eventually.js';
import { worms } from './worms.js';

export const silentLog = pino({ level: 'silent' });

export const settingsAt = ({ data, databaseUrl }, flags = {}) =>
  settingsFrom(SettingFlags.parse({ data, 'database-url': databaseUrl, 'worms-url': worms.url, ...flags }));

/** Wraps a test so that it gets an install of its own, with `flags` as on the command line. */
export const withBackground = (flags, body) =>
  withDatabase(async (db, location) => {
    const settings = settingsAt(location, flags);
    const background = await startBackground(db, settings, silentLog);
    try {
      await body({ db, settings, ...background });
    } finally {
      await background.close();
    }
  });

export const jobsDone = (db) => eventually(async () => !(await db.selectFrom('jobs').select('id').executeTakeFirst()));

/** An upload, once no job is working on it. */
export const settled = (uploads, { id }, userId = 1) =>
  eventually(async () => {
    const upload = await uploads.get(userId, id);
    return !upload.isWorking && upload;
  });
