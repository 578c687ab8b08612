import { statSync } from 'node:fs';
import type { Middleware } from 'koa';
import { manifestFile } from '../hx/assets.js';

/** Tells a page in dev mode when the assets were built. The stream ends at once, and the browser asks again. */
export function announceBuild(): Middleware {
  const builtAt = statSync(manifestFile).mtimeMs;
  return (ctx) => {
    ctx.type = 'text/event-stream';
    ctx.body = `retry: 1000\ndata: ${builtAt}\n\n`;
  };
}
