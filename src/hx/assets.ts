import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Middleware } from 'koa';
import serveFolder from 'koa-static';

const PREFIX = '/build/';
const YEAR_MS = 365 * 24 * 60 * 60_000;

// By the package's own name, which finds the same folder from the source and from the build.
export const publicFolder = path.join(createRequire(import.meta.url).resolve('ringnet/package.json'), '../public');
export const manifestFile = path.join(publicFolder, PREFIX, 'manifest.json');

let manifest: Record<string, string> | undefined;

/** The address of a built file such as `kit.js`. It holds a hash of the content. */
export function assetUrl(name: string): string {
  manifest ??= JSON.parse(readFileSync(manifestFile, 'utf8'));
  if (!manifest?.[name]) throw new Error(`No asset named ${name} has been built.`);
  return PREFIX + manifest[name];
}

/**
 * Serves the scripts and styles that `Layout` links to, compressed and cached for good.
 * @example new Koa().use(hxAssets()).use(views.routes());
 */
export function hxAssets(): Middleware {
  const serve = serveFolder(publicFolder, { maxage: YEAR_MS, immutable: true, index: false });
  return (ctx, next) => {
    if (!/^\/build\/[\w-]+\.\w+\.\w+$/.test(ctx.path)) return next();
    ctx.vary('Accept-Encoding');
    if (ctx.get('Service-Worker')) ctx.set('Service-Worker-Allowed', '/');
    return serve(ctx, next);
  };
}
