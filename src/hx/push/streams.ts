// A watch is a GET action whose reply names the call to make next. Streaming only saves the browser those calls: they
// are made here, through the same guards, and a reply is sent when it says something new. So all the state is in the
// address, which any machine can go on from, and a plain request for it is a poll.
import type { ServerResponse } from 'node:http';
import type { Server } from 'node:net';
import type { Context } from 'koa';
import type { HttpResponse } from '../core/response.js';
import { EVENT_STREAM, NEXT_HEADER } from '../wire.js';

/** How soon a change made by a job, another user or another machine is noticed. */
const LOOK_MS = 500;
const HEARTBEAT_MS = 10_000;
/** Middleware, such as sign-in, sees only the request that starts a stream. */
const LIFETIME_MS = 60_000;

export class Streams {
  readonly #resting = new Map<() => void, string | undefined>();

  /** Lets a user's streams look at once, after a write of theirs. */
  nudge(owner: () => string | undefined): void {
    for (const [wake, whose] of this.#resting) if (whose === owner()) wake();
  }

  /** Sends `first`, and then each new thing that `again` answers. */
  async serve(ctx: Context, owner: string | undefined, first: HttpResponse, again: () => Promise<HttpResponse>) {
    const { res } = ctx;
    const end = Date.now() + LIFETIME_MS;
    ctx.respond = false;
    res.writeHead(200, {
      'Content-Type': EVENT_STREAM,
      // Compression and nginx would each hold the events back.
      'Cache-Control': 'no-store, no-transform',
      'X-Accel-Buffering': 'no',
    });
    let [last, heardAt] = ['', 0];
    // After a failure the browser asks for itself, and so is told of it.
    for (let response = first; response.status < 300; response = await again()) {
      const next = response.headers[NEXT_HEADER];
      const event = eventOf(response);
      const isNews =
        event !== last && (response.status !== 204 || next !== `?${ctx.querystring}` || hasEvents(response));
      if (isNews || Date.now() - heardAt > HEARTBEAT_MS) {
        res.write(isNews ? event : ':\n\n');
        heardAt = Date.now();
      }
      last = event;
      if (!next) break;
      ctx.querystring = next.slice(1);
      // On a slow link, changes gather into one reply instead of queueing.
      do await this.#rest(res, owner);
      while (res.writableNeedDrain && isOpen(ctx) && Date.now() < end);
      if (!isOpen(ctx) || Date.now() > end) break;
    }
    res.end();
  }

  #rest(res: ServerResponse, owner: string | undefined): Promise<void> {
    return new Promise((resume) => {
      const wake = (): void => {
        clearTimeout(timer);
        res.off('close', wake);
        this.#resting.delete(wake);
        resume();
      };
      const timer = setTimeout(wake, LOOK_MS);
      res.once('close', wake);
      this.#resting.set(wake, owner);
    });
  }
}

export const wantsStream = (ctx: Context, { headers }: HttpResponse): boolean =>
  headers[NEXT_HEADER] !== undefined && ctx.method === 'GET' && ctx.get('Accept') === EVENT_STREAM && isOpen(ctx);

// A server that is closing waits for its requests, so streams must end by themselves.
const isOpen = ({ req: { socket } }: Context): boolean =>
  !socket.destroyed && (socket as { server?: Server }).server?.listening !== false;

const hasEvents = ({ headers }: HttpResponse): boolean => 'HX-Trigger' in headers;

function eventOf({ status, headers: { 'Content-Type': _, ...headers }, body }: HttpResponse): string {
  return `data: ${JSON.stringify({ status, headers: Object.entries(headers), body })}\n\n`;
}
