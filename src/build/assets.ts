// Bundles each `*.browser.ts` and each top stylesheet into public/build, named by content and compressed ahead.
import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import lucide from '@iconify-json/lucide/icons.json' with { type: 'json' };
import { build, type Plugin } from 'esbuild';
import { manifestFile } from '../hx/assets.js';

const folder = path.dirname(manifestFile);

// Bootstrap turns dark by an attribute, which would take an inline script to set before the first paint.
const darkByPreference: Plugin = {
  name: 'dark-by-preference',
  setup: (bundler) =>
    bundler.onLoad({ filter: /bootstrap\.min\.css$/ }, async (file) => ({
      loader: 'css',
      contents: (await readFile(file.path, 'utf8')).replace(
        /(?<=})\[data-bs-theme=dark\]([^{]*\{[^}]*\})/g,
        '@media (prefers-color-scheme:dark){:root$1}',
      ),
    })),
};

// tus's own browser build is made for old browsers, at twice the size. Its source needs only these two stand-ins.
const STAND_INS: Record<string, string> = {
  'url-parse': 'export default URL',
  'js-base64':
    'export const Base64 = { encode: (text) => btoa(String.fromCharCode(...new TextEncoder().encode(text))) }',
};
const platformStandIns: Plugin = {
  name: 'platform-stand-ins',
  setup(bundler) {
    bundler.onResolve({ filter: /^(url-parse|js-base64)$/ }, (module) => ({
      path: module.path,
      namespace: 'stand-in',
    }));
    bundler.onLoad({ filter: /./, namespace: 'stand-in' }, (module) => ({ contents: STAND_INS[module.path] }));
  },
};

// `url("icon:pencil")`, for an icon that a page would otherwise carry dozens of times.
const icons: Plugin = {
  name: 'icons',
  setup(bundler) {
    const bodies: Record<string, { body: string }> = lucide.icons;
    bundler.onResolve({ filter: /^icon:/ }, ({ path: name }) => ({ path: `${name.slice(5)}.svg`, namespace: 'icon' }));
    bundler.onLoad({ filter: /./, namespace: 'icon' }, (icon) => {
      const found = bodies[path.parse(icon.path).name];
      const contents = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">${found?.body}</svg>`;
      return found && { loader: 'dataurl', contents };
    });
  },
};

const scripts = (await readdir('components', { recursive: true })).filter((file) => file.endsWith('.browser.ts'));
const { outputFiles } = await build({
  entryPoints: [
    ...scripts.map((file) => ({ in: path.join('components', file), out: path.basename(file, '.browser.ts') })),
    ...['css/kit.css', 'css/plain.css', 'css/app.css', 'favicon.svg'].map((file) => ({
      in: `public/${file}`,
      out: path.parse(file).name,
    })),
  ],
  outdir: folder,
  loader: { '.svg': 'copy' },
  alias: { 'tus-js-client': 'tus-js-client/lib/browser/index.js' },
  plugins: [darkByPreference, platformStandIns, icons],
  target: 'es2022',
  bundle: true,
  minify: true,
  write: false,
});

await rm(folder, { recursive: true, force: true });
await mkdir(folder, { recursive: true });
const manifest: Record<string, string> = {};
for (const { path: file, contents } of outputFiles) {
  const { name, ext, base } = path.parse(file);
  const hashed = `${name}.${createHash('sha256').update(contents).digest('hex').slice(0, 12)}${ext}`;
  manifest[base] = hashed;
  await writeFile(path.join(folder, hashed), contents);
  await writeFile(path.join(folder, `${hashed}.gz`), gzipSync(contents, { level: 9 }));
  await writeFile(path.join(folder, `${hashed}.br`), brotliCompressSync(contents));
}
await writeFile(manifestFile, JSON.stringify(manifest, null, 2));
