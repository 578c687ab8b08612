import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { scratchFolder } from '../support/scratch.js';
import type { Figure } from './figure.js';
import { withRingnet } from './processes.js';

const LIBRARIES = ['node_modules/htmx.org/dist/htmx.min.js', 'node_modules/alpinejs/dist/cdn.min.js'];

async function kilobytesOfScript(url: string, page: string) {
  let bytes = 0;
  for (const [, source] of (await (await fetch(url + page)).text()).matchAll(/<script[^>]* src="(.+?)"/g)) {
    const { headers } = await fetch(url + source, { method: 'HEAD', headers: { 'Accept-Encoding': 'gzip' } });
    bytes += Number(headers.get('Content-Length'));
  }
  return bytes / 1000;
}

export async function* scripts(): AsyncGenerator<Figure> {
  const baseline = gzipSync(Buffer.concat(LIBRARIES.map((file) => readFileSync(file)))).length / 1000;
  const target = { within: 45 - baseline };
  yield* await withRingnet({ data: scratchFolder() }, (url) =>
    Promise.all(
      ['/todos', '/plankton'].map(async (page) => ({
        work: `Script of ${page}, gzipped, against htmx and Alpine`,
        ours: await kilobytesOfScript(url, page),
        baseline,
        unit: 'KB',
        target,
      })),
    ),
  );
}
