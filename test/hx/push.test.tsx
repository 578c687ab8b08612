import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { z } from 'zod';
import { HxTemplates, Watch } from '../../components/ui/index.js';
import { listen } from '../../src/http/listen.js';
import { HxActionView, HxError, hxAction, MemoryReceipts, region, reply } from '../../src/hx/index.js';
import { testClient } from '../../src/hx/testing.js';
import { hxApp, whileServing } from '../support/hx-app.js';

const Since = z.object({ since: z.int() });
const Tow = z.object({ net: z.string() });
const log = region('log');
let tows: string[];
let isLocked: boolean;

test.before.each(() => {
  [tows, isLocked] = [[], false];
});

class LogView extends HxActionView {
  static path = '/';

  guard() {
    if (isLocked) throw new HxError('The log is locked.', { status: 403 });
  }

  page = () => [<Watch action={this.actions.watchLog({ since: tows.length })} />, <HxTemplates />];

  @hxAction('get', Since)
  watchLog({ since }) {
    const added = tows.slice(since).reduce((answer, net) => answer.swap(log, net, 'beforeend'), reply());
    return tows.includes('last') ? added : added.watch(this.actions.watchLog({ since: tows.length }));
  }

  @hxAction('post', Tow, { mayWait: true })
  addTow({ net }) {
    tows.push(net);
    return reply();
  }
}

const options = { owner: (ctx) => ctx.get('Who'), receipts: new MemoryReceipts({ lifetime: 1_000_000 }) };
const withLog = (body) => () => whileServing(hxApp(LogView, options), (url) => body(url, testClient(LogView, url)));
const START = '?_hq-hx-action=watchLog&since=0';

/** Gives a function that waits for the next event, or gives nothing at the end. */
async function open(url, query) {
  const response = await fetch(`${url}/${query}`, { headers: { Accept: 'text/event-stream', 'HX-Request': 'true' } });
  assert.is(response.headers.get('X-Accel-Buffering'), 'no');
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let text = '';
  return async () => {
    while (!/data: .*\n\n/.test(text)) {
      const { value, done } = await reader.read();
      if (done) return undefined;
      text += value;
    }
    const [, data, rest] = /data: ([^\n]*)\n\n(.*)/s.exec(text);
    text = rest;
    const { headers, body } = JSON.parse(data);
    const nets = [...body.matchAll(/"beforeend">(.*?)<\//gs)].map(([, net]) => net);
    return { nets, next: new Headers(headers).get('HQ-HX-Next') };
  };
}

test(
  'a stream sends each change once, wherever it was made, and ends with its watch',
  withLog(async (url, { page, actions }) => {
    assert.match((await page()).html, 'data-hx-watch="/?_hq-hx-action=watchLog&amp;since=0"');
    const next = await open(url, START);
    await actions.addTow({ net: 'Bongo\n\ndata: <b>' });
    assert.equal((await next()).nets, ['Bongo\n\ndata: &lt;b>']);
    tows.push('last');
    assert.equal([await next(), await next()], [{ nets: ['last'], next: null }, undefined]);
  }),
);

test(
  'a refusal ends the stream, and its last address goes on with nothing missed, streamed or polled',
  withLog(async (url, { actions }) => {
    tows.push('Bongo');
    const before = await open(url, START);
    const { next } = await before();
    isLocked = true;
    assert.is(await before(), undefined);
    isLocked = false;
    tows.push('Ring', 'Multinet');
    assert.equal((await (await open(url, next))()).nets, ['Ring', 'Multinet']);
    const polled = await actions.watchLog({ since: 1 });
    assert.equal([polled.swaps.length, polled.headers.get('HQ-HX-Next')], [2, '?_hq-hx-action=watchLog&since=3']);
  }),
);

test('a server that is stopping ends its streams cleanly', async () => {
  const { url, drain } = await listen(hxApp(LogView), '127.0.0.1', 0);
  const next = await open(url, START);
  assert.equal(await Promise.all([next(), drain()]), [undefined, undefined]);
});

test(
  'a write from the outbox runs only as the user who made it',
  withLog(async (url) => {
    const as = (Who, headers = {}) => testClient(LogView, url, { headers: { Who, ...headers } });
    const [, tag] = /data-owner="(\w+)"/.exec((await as('ada').page()).html);
    assert.is((await as('bo', { 'HQ-HX-Owner': tag }).actions.addTow({ net: 'Bongo' })).status, 401);
    const { headers } = await as('ada', { 'HQ-HX-Owner': tag }).actions.addTow({ net: 'Ring' });
    assert.equal([tows, headers.get('HQ-HX-Owner')], [['Ring'], tag]);
  }),
);

test(
  'a write as old as a receipt can be is answered from its receipt, or else refused',
  withLog(async (_, { actions }) => {
    const send = (key, age) => actions.addTow({ net: key }, { headers: { 'Idempotency-Key': key, 'HQ-HX-Age': age } });
    assert.is((await send('sent', '800000')).status, 204);
    assert.is((await send('sent', '950000')).status, 204);
    const { status, html } = await send('unsent', '950000');
    assert.equal([status, html.slice(0, 20), tows], [409, 'This waited too long', ['sent']]);
  }),
);

test.run();
