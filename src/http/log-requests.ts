import { randomBytes } from 'node:crypto';
import type { Middleware } from 'koa';
import type { Logger } from 'pino';
import { explain } from './explain.js';
import { userIfAny } from './identify.js';

/** Logs each request, without its query or body, and answers for a failure outside the views. */
export function logRequests(log: Logger): Middleware {
  return async (ctx, next) => {
    const start = performance.now();
    try {
      await next();
    } catch (err) {
      const reference = randomBytes(4).toString('hex');
      log.error({ err, reference }, 'A request failed');
      const known = explain(err);
      ctx.status = known?.status ?? 500;
      ctx.body = known?.message ?? `Something went wrong on the server. Reference: ${reference}`;
      ctx.type = 'text';
    }
    const { method, path, status, state } = ctx;
    const ms = Math.round(performance.now() - start);
    log.info({ method, path, action: state.hxAction, status, ms, user: userIfAny(ctx)?.id }, 'Request');
  };
}
