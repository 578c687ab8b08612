import { finished, Readable } from 'node:stream';
import type { Middleware } from 'koa';
import koaCompress from 'koa-compress';

/** koa-compress only pipes a stream, so one that failed would leave its download waiting for ever. */
export function compress(): Middleware {
  const compressBody = koaCompress();
  return async (ctx, next) => {
    await next();
    const source = ctx.body;
    await compressBody(ctx, async () => {});
    const { body } = ctx;
    if (body === source || !(source instanceof Readable && body instanceof Readable)) return;
    finished(source, (error) => error && body.destroy(error));
    finished(body, () => source.destroy());
  };
}
