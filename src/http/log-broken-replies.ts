import type { Context } from 'koa';
import type { Logger } from 'pino';

/** For Koa's `error` event, which a failed download raises twice: for its stream, and then for its socket. */
export function logBrokenReplies(log: Logger): (err: unknown, ctx: Context) => void {
  const logged = new WeakSet<Context>();
  return (err, ctx) => {
    if (!logged.has(ctx)) log.warn({ err, path: ctx.path }, 'A reply broke off');
    logged.add(ctx);
  };
}
