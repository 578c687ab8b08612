// Behind a real nginx, with the block from docs/operating.md.
import { Parser } from 'htmlparser2';
import Koa from 'koa';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { z } from 'zod';
import { HxActionView, HxRouter, hxAction, hxBasePath, region, reply } from '../../src/hx/index.js';
import { addAccount, cookieFor, PASSWORD } from '../support/accounts.js';
import { inBrowser } from '../support/browser.js';
import { whileServing } from '../support/hx-app.js';
import { counts, importRows, zooplanktonFile } from '../support/imports.js';
import { chooseFiles, importButton } from '../support/loader.js';
import { behindNginx, PREFIX } from '../support/nginx.js';
import { withServer } from '../support/server.js';

const flags = { 'base-path': PREFIX, 'trust-proxy': true, jobs: 1 };
const withApp = (body) =>
  withServer(async (server) => {
    const user = await addAccount(server.db, 'Ada');
    await behindNginx(server.url, (origin) => body({ ...server, origin, user }));
  }, flags);

test(
  'under a prefix, a user signs in, uploads and imports, and the browser asks for nothing outside it',
  withApp(({ origin, db }) =>
    inBrowser({ baseURL: origin }, async (page) => {
      const strays = [];
      page.context().on('request', (request) => {
        const url = request.url();
        if (url.startsWith('http') && !url.startsWith(`${origin}${PREFIX}/`)) strays.push(url);
      });
      page.on('response', (response) => response.status() === 404 && strays.push(response.url()));
      await page.goto(`${PREFIX}/plankton`);
      await page.locator('[name=name]').fill('Ada');
      await page.locator('[name=password]').fill(PASSWORD);
      await page.keyboard.press('Enter');
      await page.waitForURL(`${PREFIX}/plankton`);
      await chooseFiles(page, zooplanktonFile([['Calanus', 417]]));
      await importButton(page).click();
      await page.getByRole('link', { name: 'See the records' }).click();
      await page.waitForURL(new RegExp(`^${origin}${PREFIX}/records`));
      assert.equal(await counts(db), ['Calanus 417']);
      assert.equal(strays, []);
      assert.equal([...new Set((await page.context().cookies()).map(({ path }) => path))], [PREFIX]);
    }),
  ),
);

/** Every attribute that holds an address of this site, and whether a browser would simply fetch it. */
function addressesIn(html: string) {
  const found = [];
  const onattribute = (name, url) => {
    const isLink = ['href', 'src'].includes(name);
    if (/^\/\w/.test(url) ? name !== 'value' : isLink && url.startsWith('?')) found.push({ name, url, isLink });
  };
  new Parser({ onattribute }).end(html);
  return found;
}

test(
  'every address that a crawl finds is under the prefix, once, and every link leads somewhere',
  withApp(async ({ origin, db, user }) => {
    await importRows(db, [['Calanus', 1]]);
    const headers = { Cookie: await cookieFor(db, user) };
    const kindOf = ({ pathname, searchParams }) => `${pathname} ${searchParams.get('_hq-hx-action') ?? ''}`;
    const start = new URL(`${PREFIX}/`, origin);
    const [queue, faults] = [new Map([[kindOf(start), start]]), []];
    for (const url of queue.values()) {
      const response = await fetch(url, { headers, redirect: 'manual' });
      const [text, location] = [await response.text(), response.headers.get('Location')];
      if (response.status === 404 || response.status >= 500) faults.push(`${response.status} at ${url}`);
      const found = response.headers.get('Content-Type')?.startsWith('text/html') ? addressesIn(text) : [];
      for (const { name, url: address, isLink } of location
        ? [{ name: 'Location', url: location, isLink: true }]
        : found) {
        const next = new URL(address, url);
        const isUnder = `${next.href}/`.startsWith(start.href) && !next.pathname.startsWith(PREFIX + PREFIX);
        if (!isUnder) faults.push(`${name}="${address}" at ${url}`);
        else if (isLink && !queue.has(kindOf(next))) queue.set(kindOf(next), next);
      }
    }
    assert.equal(faults, []);
    for (const page of ['plankton', 'records', 'missions/1', 'taxa', 'todos', 'account']) {
      assert.ok(queue.has(`${PREFIX}/${page} `), page);
    }
  }),
);

let tows = 0;

class LogView extends HxActionView {
  static readonly path = '/log';
  page = () => '';

  @hxAction('get', z.object({ q: z.string() }))
  search({ q }) {
    return reply().pushUrl(`/log?q=${q}`);
  }

  @hxAction('get')
  watchTows() {
    return reply().swap(region('tows'), `${tows} tows`).watch(this.actions.watchTows());
  }
}

const withLog = (prefix, body) => () =>
  whileServing(new Koa().use(hxBasePath(prefix)).use(new HxRouter().mount(LogView).routes()), (url) =>
    behindNginx(url + prefix, body),
  );

test(
  'a long address comes back in its header',
  withLog('', async (origin) => {
    const q = encodeURIComponent('ж'.repeat(1200));
    const { status, headers } = await fetch(`${origin}/log?q=${q}`, { headers: { 'HQ-HX-Action': 'search' } });
    assert.equal([status, headers.get('HX-Push-Url')], [204, `/log?q=${q}`]);
  }),
);

test(
  'each event of a stream arrives while the stream is open',
  withLog(PREFIX, async (origin) => {
    const headers = { Accept: 'text/event-stream', 'HX-Request': 'true' };
    const { body } = await fetch(`${origin}${PREFIX}/log?_hq-hx-action=watchTows`, { headers });
    let heard = '';
    for await (const text of body.pipeThrough(new TextDecoderStream())) {
      heard += text;
      if (heard.includes(`${tows} tows`) && ++tows === 3) break;
    }
    assert.match(heard, /0 tows.*1 tows.*2 tows/s);
  }),
);

test.run();
