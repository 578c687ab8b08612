import { once } from 'node:events';
import { createServer } from 'node:http';
import { isIPv6 } from 'node:net';
import type Koa from 'koa';
import { Refusal } from '../base/refusal.js';

const DRAIN_MS = 30_000;

export interface Listener {
  readonly url: string;
  /** Takes no more requests, and waits for those that have begun. */
  drain(): Promise<void>;
}

export async function listen(app: Koa, host: string, port: number): Promise<Listener> {
  const handle = app.callback();
  // An action runs on after its browser has gone, so open connections alone do not say what is in progress.
  const running = new Set<Promise<void>>();
  // A file may take hours on a ship's link. Only silence ends a request.
  const server = createServer({ requestTimeout: 0, headersTimeout: 120_000, keepAliveTimeout: 65_000 }, (req, res) => {
    const handling = handle(req, res).finally(() => running.delete(handling));
    running.add(handling);
  }).setTimeout(10 * 60_000);

  // English: for the command line.
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'another program is using it' : error.message;
    throw new Refusal(`Ringnet cannot listen on port ${port} of ${host}: ${cause}. Choose another --port or --host.`);
  });
  const address = server.address();
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${address instanceof Object ? address.port : port}`,
    async drain() {
      const closed = once(server.close(), 'close');
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
      await closed;
      await Promise.all(running);
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}
