import Koa from 'koa';
import { listen } from '../../src/http/listen.js';
import { HxRouter, type HxRouterOptions, hxAssets } from '../../src/hx/index.js';

/** One view on bare Koa, under a content security policy that allows no eval. */
export function hxApp(View, options: HxRouterOptions = {}) {
  return new Koa()
    .use((ctx, next) => {
      ctx.set('Content-Security-Policy', "default-src 'self'; img-src data:");
      return next();
    })
    .use(hxAssets())
    .use(new HxRouter(options).mount(View).routes());
}

export async function whileServing(app: Koa, body: (url: string) => Promise<unknown>) {
  const { url, drain } = await listen(app, '127.0.0.1', 0);
  await body(url).finally(drain);
}
