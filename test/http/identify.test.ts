import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import Koa from 'koa';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SignIns } from '../../src/accounts/sign-ins.js';
import { openDatabase } from '../../src/db/open.js';
import { identify, signInOf, userIfAny, userOf } from '../../src/http/identify.js';
import { clearSignInCookie, setSignInCookie } from '../../src/http/sign-in-cookie.js';
import { addAccount, cookieFor, PASSWORD } from '../support/accounts.js';
import { withDatabase } from '../support/database.js';

const withServer = (body) =>
  withDatabase(async (db, location) => {
    const app = new Koa({ proxy: true }).use(identify(db)).use(async (ctx) => {
      if (ctx.path === '/sign-in' && ctx.method === 'POST') {
        setSignInCookie(ctx, await new SignIns(db).attempt({ name: 'Ada', password: PASSWORD }, ctx.ip));
      } else if (ctx.path === '/sign-out') {
        await new SignIns(db).end(signInOf(ctx));
        clearSignInCookie(ctx);
      }
      ctx.body = ctx.path === '/sign-in' ? (userIfAny(ctx)?.name ?? 'nobody') : userOf(ctx).name;
    });
    const server = app.listen(0, '127.0.0.1');
    await once(server, 'listening');
    // fetch would not send another Host.
    const send = async (path, headers = {}, method = 'GET') => {
      const options = { host: '127.0.0.1', port: server.address().port, path, method, headers, agent: false };
      const [reply] = await once(request(options).end(), 'response');
      return { status: reply.statusCode, headers: reply.headers, body: await text(reply) };
    };
    await body(send, db, location).finally(() => server.close());
  });

test(
  'with no account, this computer is the local user',
  withServer(async (send) => {
    for (const host of ['localhost:3000', 'LOCALHOST', '127.0.0.1:80', '[::1]:3000']) {
      assert.is((await send('/todos', { host })).body, 'local', host);
    }
  }),
);

test(
  'with no account, a foreign Host or a forwarded request is refused, saying how to add one',
  withServer(async (send) => {
    for (const headers of [
      { host: 'lab.example' },
      { host: 'localhost.lab.example:3000' },
      { host: 'lab.example', 'x-forwarded-host': 'localhost' },
      { 'x-forwarded-for': '127.0.0.1' },
      { forwarded: 'for=192.0.2.1' },
    ]) {
      for (const path of ['/todos', '/sign-in']) {
        const { status, body } = await send(path, headers);
        assert.is(status, 403, JSON.stringify(headers));
        assert.match(body, 'ringnet user add NAME');
      }
    }
  }),
);

test(
  'once another process adds an account, a page leads to the sign-in page and back',
  withServer(async (send, _db, location) => {
    assert.is((await send('/records')).status, 200);
    const other = await openDatabase(location);
    await addAccount(other, 'Ada').finally(() => other.destroy());

    const page = await send('/records?taxon=a%26b&stage=5');
    assert.is(page.status, 302);
    assert.is(page.headers.location, '/sign-in?next=%2Frecords%3Ftaxon%3Da%2526b%26stage%3D5');
    const form = await send('/todos?_hq-hx-action=createNewItem', {}, 'POST');
    assert.equal([form.status, form.headers.location], [303, '/sign-in?next=%2Ftodos']);
    assert.is((await send('//lab.example/')).headers.location, '/sign-in?next=%2F');
    assert.is((await send('/sign-in/../todos')).status, 302);
    assert.is((await send('/todos', { cookie: 'ringnet_sign_in=made-up' })).status, 302);
    assert.is((await send('/sign-in', { host: 'lab.example' })).body, 'nobody');
  }),
);

test(
  'an action or an upload gets 401 with HX-Redirect',
  withServer(async (send, db) => {
    await addAccount(db, 'Ada');
    for (const header of ['hq-hx-action', 'hx-request', 'tus-resumable']) {
      const { status, headers } = await send('/todos?_hq-hx-action=search', { [header]: 'x' });
      assert.equal([status, headers['hx-redirect'], headers.location], [401, '/sign-in?next=%2Ftodos', undefined]);
    }
    const fromPage = { 'hx-request': 'true', 'hx-current-url': 'https://lab.example/records?sort=taxon' };
    assert.is(
      (await send('/records', fromPage, 'POST')).headers['hx-redirect'],
      '/sign-in?next=%2Frecords%3Fsort%3Dtaxon',
    );
  }),
);

test(
  'the cookie is HttpOnly and SameSite, Secure behind HTTPS, and worthless after signing out',
  withServer(async (send, db) => {
    const ada = await addAccount(db, 'Ada');
    const [plain] = (await send('/sign-in', {}, 'POST')).headers['set-cookie'];
    assert.match(plain, /; expires=.*; samesite=lax; httponly$/);
    const [secure] = (await send('/sign-in', { 'x-forwarded-proto': 'https' }, 'POST')).headers['set-cookie'];
    assert.match(secure, '; secure');

    const [cookie] = plain.split(';');
    assert.is((await send('/todos', { cookie, host: 'lab.example' })).body, 'Ada');
    assert.match((await send('/sign-out', { cookie })).headers['set-cookie'][0], /^ringnet_sign_in=;.*1970/);
    assert.is((await send('/todos', { cookie })).status, 302);
    assert.is((await send('/todos', { cookie: await cookieFor(db, ada) })).body, 'Ada');
  }),
);

test.run();
