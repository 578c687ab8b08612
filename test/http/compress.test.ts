import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import Koa from 'koa';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compress } from '../../src/http/compress.js';
import { logBrokenReplies } from '../../src/http/log-broken-replies.js';

const withDownload = (body) => async () => {
  const source = new PassThrough().on('error', () => {});
  const logged = [];
  const app = new Koa().on('error', logBrokenReplies({ warn: ({ err }) => logged.push(err.message) }));
  app.use(compress()).use((ctx) => void Object.assign(ctx, { type: 'text/csv', body: source }));
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    // Enough that the compressor lets the first bytes go.
    source.write(Array.from({ length: 50_000 }, (_, row) => `${Math.sin(row)}\n`).join(''));
    const response = await fetch(`http://127.0.0.1:${server.address().port}`, {
      headers: { 'Accept-Encoding': 'gzip' },
    });
    assert.is(response.headers.get('Content-Encoding'), 'gzip');
    await body(source, response, logged);
  } finally {
    server.close().closeAllConnections();
  }
};

test(
  'a stream that ends arrives whole',
  withDownload(async (source, response) => {
    source.end('last\n');
    assert.ok((await response.text()).endsWith('\nlast\n'));
  }),
);

test(
  'a stream that fails breaks its download off, and is logged once',
  withDownload(async (source, response, logged) => {
    source.destroy(new Error('The records were changed.'));
    assert.instance(await response.text().catch((error) => error), Error);
    assert.equal(logged, ['The records were changed.']);
  }),
);

test(
  'a download that is given up stops its stream',
  withDownload(async (source, response) => {
    await Promise.all([response.body.cancel(), once(source, 'close')]);
    assert.ok(source.destroyed);
  }),
);

test.run();
