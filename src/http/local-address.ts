import type { Context } from 'koa';
import { publicUrl } from '../hx/index.js';

const HERE = 'http://ringnet.invalid';

/** `next` if it is a path on this site, in a form that is safe in a header, or else the home page. */
export function localAddress(next: string | undefined): string {
  // Browsers read a backslash as a slash, and skip tabs and line breaks.
  if (!next || !/^\/(?![/\\])\P{Cc}*$/u.test(next)) return '/';
  const { pathname, search, hash } = new URL(next, HERE);
  // "/.//elsewhere" shows its two slashes only once it is resolved.
  return pathname.startsWith('//') ? '/' : pathname + search + hash;
}

/** The page that a request was sent from, with its filters. */
export function pageBehind(ctx: Context): string | undefined {
  const page = URL.parse(ctx.get('HX-Current-URL') || ctx.get('Referer'));
  const root = publicUrl('/');
  return page?.pathname.startsWith(root) ? page.pathname.slice(root.length - 1) + page.search : undefined;
}
