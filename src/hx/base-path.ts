import type { Middleware } from 'koa';
import { publicUrl, within } from './scope.js';

const ADDRESS_HEADERS = ['Location', 'HX-Redirect', 'HX-Push-Url', 'HX-Replace-Url'];

/**
 * Puts all later middleware under a prefix. That code still reads and writes addresses as if it were at the root: the
 * prefix is taken off the request, and put on each link, form, action and redirect. Other requests get 404.
 *
 * @example
 * new Koa().use(hxBasePath('/lab')).use(hxAssets()).use(views.routes());
 */
export function hxBasePath(prefix: string): Middleware {
  const basePath = prefix.replace(/\/$/, '');
  if (!/^(\/[\w~-][\w.~-]*)*$/.test(basePath)) throw new Error(`"${prefix}" is no base path. Give one such as /lab.`);
  if (!basePath) return (_, next) => next();
  return async (ctx, next) => {
    const { path } = ctx;
    if (path !== basePath && !path.startsWith(`${basePath}/`)) return;
    ctx.path = path.slice(basePath.length) || '/';
    await within({ basePath }, async () => {
      await next();
      if (ctx.headerSent) return;
      for (const name of ADDRESS_HEADERS) {
        const url = ctx.res.getHeader(name);
        if (typeof url === 'string') ctx.set(name, publicUrl(url));
      }
    }).finally(() => {
      ctx.path = path;
    });
  };
}
