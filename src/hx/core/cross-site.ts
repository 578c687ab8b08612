import type { Context } from 'koa';
import { words } from '../scope.js';
import { HxError } from './error.js';

/** Browsers say where a request comes from. A client that does not, such as curl, carries nobody's cookies. */
export function refuseCrossSite(ctx: Context): void {
  const site = ctx.get('Sec-Fetch-Site');
  const origin = ctx.get('Origin');
  const isOurs = site
    ? site === 'same-origin' || site === 'none'
    : !origin || (URL.canParse(origin) && new URL(origin).host === ctx.host);
  if (!isOurs) throw new HxError(words().crossSite, { status: 403 });
}
