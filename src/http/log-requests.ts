import type { Middleware } from 'koa';
import type { Logger } from 'pino';
import { answerTo } from './explain.js';
import { userIfAny } from './identify.js';

/** Logs each request, without its query or body, and answers for a failure outside the views. */
export function logRequests(log: Logger): Middleware {
  return async (ctx, next) => {
    const start = performance.now();
    try {
      await next();
    } catch (err) {
      const { status, message } = answerTo(err, log);
      ctx.status = status;
      ctx.body = message;
      ctx.type = 'text';
    }
    const { method, path, status, state } = ctx;
    const ms = Math.round(performance.now() - start);
    const request = { method, path, action: state.hxAction, status, ms, user: userIfAny(ctx)?.id };
    if (status === 507) log.error(request, 'The disk is full');
    else log.info(request, 'Request');
  };
}
