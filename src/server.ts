import type { Logger } from 'pino';
import { createApp, type Parts } from './app.js';
import { startBackground } from './background/start.js';
import { openDatabase } from './db/open.js';
import { listen } from './http/listen.js';
import { checkBind } from './http/local-only.js';
import type { Settings } from './settings.js';

export interface Server extends Parts {
  readonly url: string;
  /** Finishes the requests and jobs that are running, then closes the database. */
  stop(): Promise<void>;
}

export async function startServer(settings: Settings, log: Logger): Promise<Server> {
  const closers: (() => Promise<void>)[] = [];
  async function stop(): Promise<void> {
    for (const close of closers.splice(0).reverse()) await close();
  }
  try {
    const db = await openDatabase(settings);
    closers.push(() => db.destroy());
    await checkBind(db, settings.host);
    const background = await startBackground(db, settings, log);
    closers.push(() => background.close());
    const services = { db, background, settings, log };
    const { url, drain } = await listen(createApp(services), settings.host, settings.port);
    closers.push(drain);
    return { ...services, url: url + settings.basePath, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
