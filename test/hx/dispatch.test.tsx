import Router from '@koa/router';
import Koa from 'koa';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { z } from 'zod';
import {
  actionsOf,
  HxActionView,
  HxError,
  HxRouter,
  hxAction,
  type Input,
  redirect,
  reply,
} from '../../src/hx/index.js';
import { testClient } from '../../src/hx/testing.js';
import { hxApp, whileServing } from '../support/hx-app.js';

const Net = z.object({ net: z.string() });

class GuardedView extends HxActionView {
  static path = '/nets/:net';

  override guard() {
    if (this.ctx.params.net === 'locked') throw new HxError('Locked.', { status: 423 });
    return this.ctx.params.net === 'moved' ? redirect('/nets/bongo') : undefined;
  }

  page() {
    return <h1>Nets</h1>;
  }

  override frame(fragment) {
    return <main>{fragment}</main>;
  }

  @hxAction('get', Net)
  showNet({ net }: Input<typeof Net>) {
    return reply(<p safe>{net}</p>);
  }
}

const WithRinsing = (Base: typeof GuardedView) =>
  class extends Base {
    @hxAction('patch')
    rinse() {
      return reply('rinsed');
    }
  };

class NetView extends WithRinsing(GuardedView) {
  @hxAction('any')
  echoVerb() {
    return reply(this.ctx.method);
  }

  @hxAction('post')
  weigh() {
    return reply(<p>3 g</p>).orPage();
  }

  @hxAction('post')
  refuse(): never {
    throw new HxError('Très occupé 🦐\nTry later.', { status: 503, retryAfter: 1500, maxRetries: 2 });
  }

  @hxAction('post')
  crash(): never {
    throw new Error('secret path');
  }

  undecorated() {
    return this.weigh();
  }
}

const nets = (net = 'bongo', options = {}) => testClient(NetView, hxApp(NetView, options), { params: { net } });
const onServer = (body) => () =>
  whileServing(hxApp(NetView), (url) =>
    body((query, init) => fetch(`${url}/nets/bongo${query}`, { redirect: 'manual', ...init }), url),
  );

test('with no action, GET renders the page, which caches must keep apart from fragments', async () => {
  const { html, headers } = await nets().page();
  assert.is(html, '<h1>Nets</h1>');
  assert.is(headers.get('Vary'), 'HQ-HX-Action, HX-Request');
});

test('actions are inherited from base classes and mixins, and take path values', async () => {
  assert.is((await nets().actions.showNet({ net: 'a/b é' })).html, '<p>a/b é</p>');
  assert.is((await nets().actions.rinse()).html, 'rinsed');
});

test('an action answers to its name in snake case too', async () => {
  assert.is((await nets().unchecked('echo_verb')).html, 'POST');
});

test('the guard covers the page and every action, known or not', async () => {
  const locked = nets('locked');
  const replies = [await locked.page(), await locked.actions.rinse(), await locked.unchecked('nothing')];
  assert.equal(
    replies.map(({ status }) => status),
    [423, 423, 423],
  );
  assert.is((await nets('moved').page()).headers.get('Location'), '/nets/bongo');
  assert.is((await nets('moved').actions.rinse()).headers.get('HX-Redirect'), '/nets/bongo');
});

test('an unknown name or an undecorated method gets 403 with the reason', async () => {
  for (const [name, reason] of [
    ['nothing', 'no action named "nothing"'],
    ['__proto__', 'no action named'],
    ['undecorated', 'no @hxAction decorator'],
    ['page', 'no @hxAction decorator'],
    ['constructor', 'no @hxAction decorator'],
  ]) {
    const { status, error } = await nets().unchecked(name);
    assert.is(status, 403);
    assert.match(error.message, reason);
  }
});

test('using an undecorated method in a template throws, naming the decorator', () => {
  assert.throws(() => actionsOf(NetView, { net: 'x' }).undecorated(), /NetView.undecorated .* no @hxAction/);
});

test('asking for the address of a write throws, since a link to it would be refused', () => {
  assert.throws(() => actionsOf(NetView, { net: 'x' }).rinse.url(), /"rinse" takes PATCH, so a link cannot/);
});

test('being called as a legacy decorator throws, naming the setting', () => {
  assert.throws(
    () => Reflect.apply(hxAction('get'), null, [NetView.prototype, 'showNet', {}]),
    /experimentalDecorators/,
  );
});

test(
  'a wrong verb gets 403, and "any" takes every verb',
  onServer(async (send) => {
    const wrong = await send('', { method: 'POST', headers: { 'HQ-HX-Action': 'rinse' } });
    assert.equal([wrong.status, await wrong.text()], [403, 'The action "rinse" takes PATCH, not POST.']);
    assert.is((await send('', { method: 'POST' })).status, 403);
    for (const method of ['GET', 'POST', 'PUT', 'PATCH', 'DELETE']) {
      assert.is(await (await send('', { method, headers: { 'HQ-HX-Action': 'echoVerb' } })).text(), method);
    }
  }),
);

test(
  'without the header, a read is a whole page and a write redirects',
  onServer(async (send) => {
    assert.is(await (await send('?_hq-hx-action=showNet')).text(), '<main><p>bongo</p></main>');
    const write = await send('?_hq-hx-action=rinse&_method=PATCH', { method: 'POST' });
    assert.equal([write.status, write.headers.get('Location')], [303, '/nets/bongo']);
    assert.is((await send('?_hq-hx-action=rinse&_method=PATCH')).status, 403);
  }),
);

test(
  'a write that asks for it is shown as a page instead',
  onServer(async (send) => {
    assert.is(await (await send('?_hq-hx-action=weigh', { method: 'POST' })).text(), '<main><p>3 g</p></main>');
  }),
);

test(
  'a cross-site write is judged by Sec-Fetch-Site, then by Origin',
  onServer(async (send, origin) => {
    const statusWith = async (headers) =>
      (await send('', { method: 'PATCH', headers: { 'HQ-HX-Action': 'rinse', ...headers } })).status;
    assert.is(await statusWith({}), 200);
    assert.is(await statusWith({ Origin: origin }), 200);
    assert.is(await statusWith({ 'Sec-Fetch-Site': 'same-origin', Origin: 'https://proxy.example' }), 200);
    assert.is(await statusWith({ 'Sec-Fetch-Site': 'same-site', Origin: origin }), 403);
    assert.is(await statusWith({ Origin: 'https://other.example' }), 403);
    assert.is(await statusWith({ Origin: 'null' }), 403);
  }),
);

test('an HxError travels in an ASCII header', async () => {
  const { status, headers, error } = await nets().actions.refuse();
  assert.is(status, 503);
  assert.match(headers.get('HQ-HX-Action-Error'), /^[ -~]+$/);
  assert.equal(error, {
    action: 'refuse',
    message: 'Très occupé 🦐\nTry later.',
    status_code: 503,
    retry_after: 1500,
    max_retries: 2,
    show_details: false,
  });
});

test('an unexpected failure shows the reference that is logged, and its stack only in dev mode', async () => {
  const incidents = [];
  const report = (incident) => incidents.push(incident);
  const { status, html } = await nets('bongo', { report }).actions.crash();
  assert.is(status, 500);
  assert.match(html, incidents[0].reference);
  assert.not.match(html, 'secret');
  assert.is(incidents[0].action, 'crash');
  assert.match((await nets('bongo', { report, dev: true }).actions.crash()).html, /secret path\n +at /);
});

test('views are tried in the order they were mounted, also inside a Koa router', async () => {
  const named = (path) =>
    class extends HxActionView {
      static path = path;
      page = () => `${path} ${JSON.stringify(this.ctx.params)}`;
    };
  const views = new HxRouter().mount(named('/nets/new')).mount(named('/nets/:id')).mount(named('/nets/old'));
  for (const routes of [views.routes(), new Router().use(views.routes()).routes()]) {
    const at = async (path) => (await testClient(named(path), new Koa().use(routes)).page()).html;
    assert.equal(await Promise.all(['/nets/new', '/nets/new/', '/nets/old'].map(at)), [
      '/nets/new {}',
      '/nets/new {}',
      '/nets/:id {"id":"old"}',
    ]);
  }
});

test.run();
