import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Accounts } from '../../src/accounts/accounts.js';
import { RateLimits } from '../../src/accounts/rate-limits.js';
import { testClient } from '../../src/hx/testing.js';
import { SignInView } from '../../src/views/sign-in-view.js';
import { SignOutView } from '../../src/views/sign-out-view.js';
import { TodoView } from '../../src/views/todo-view.js';
import { addAccount, cookieFor, cookieIn, PASSWORD } from '../support/accounts.js';
import { withServer } from '../support/server.js';
import { seedTodos } from '../support/todos.js';

const ADA = { name: 'Ada', password: PASSWORD, passwordAgain: PASSWORD };
const todosWith = (url, cookie) => testClient(TodoView, url, { headers: { cookie } }).page();

test(
  'signing in sets the cookie each time it is sent, and leads back to local addresses only',
  withServer(async ({ db, url }) => {
    const cookie = await cookieFor(db, await addAccount(db, 'Ada'));
    const { signIn } = testClient(SignInView, url, { headers: { 'Idempotency-Key': 'same' } }).actions;
    for (const [next, expected] of [
      ['/todos?search=nets', '/todos?search=nets'],
      ['//elsewhere.example', '/'],
    ]) {
      const reply = await signIn({ ...ADA, next });
      assert.is(reply.headers.get('HX-Redirect'), expected);
      assert.is((await todosWith(url, cookieIn(reply))).status, 200);
      const again = await testClient(SignInView, url, { headers: { cookie } }).page({ next });
      assert.is(again.headers.get('Location'), expected);
    }
  }),
);

test(
  'a wrong password keeps the name and the way back, but not the password',
  withServer(async ({ db, url }) => {
    await addAccount(db, 'Ada');
    const reply = await testClient(SignInView, url).actions.signIn({ name: 'Ada', password: 'guessed', next: '/taxa' });
    assert.equal([reply.status, reply.headers.get('Set-Cookie')], [422, null]);
    for (const kept of ['do not match', 'value="Ada"', 'value="/taxa"']) assert.match(reply.html, kept);
    assert.not.match(reply.html, 'guessed');
  }),
);

test(
  'too many attempts get 429 with the time to wait',
  withServer(async ({ db, url }) => {
    await addAccount(db, 'Ada');
    for (let i = 0; i < 50; i++) await new RateLimits(db).countSignIn(`name ${i}`, '127.0.0.1');
    const { status, headers, error } = await testClient(SignInView, url).actions.signIn(ADA);
    assert.equal([status, error.max_retries, headers.get('Set-Cookie')], [429, 0, null]);
    assert.match(error.message, /^Too many sign-in attempts\. Try again in \d+ minutes\.$/);
    assert.ok(Number(headers.get('Retry-After')) > 60);
  }),
);

test(
  'the first account keeps the local data, and is signed in by repeats that race or come late',
  withServer(async (server) => {
    await seedTodos(server, ['Rinse nets']);
    const { addFirstAccount } = testClient(SignInView, server.url).actions;
    const raced = await Promise.all([addFirstAccount(ADA), addFirstAccount(ADA)]);
    for (const reply of [...raced, await addFirstAccount(ADA)]) {
      assert.is(reply.headers.get('HX-Redirect'), '/account');
      assert.match((await todosWith(server.url, cookieIn(reply))).html, 'Rinse nets');
    }
    for (const other of [{ name: 'Bo' }, { password: 'another one', passwordAgain: 'another one' }]) {
      const { status, headers } = await addFirstAccount({ ...ADA, ...other });
      assert.equal([status, headers.get('Set-Cookie')], [409, null]);
    }
    assert.equal(await new Accounts(server.db).list(), [
      { id: 1, name: 'Ada', isAdmin: true, isReader: false, isLocal: false, isDisabled: false },
    ]);
  }),
);

test(
  'signing out ends that sign-in alone, and its repeat leads to the sign-in page too',
  withServer(async ({ db, url }) => {
    const ada = await addAccount(db, 'Ada');
    const [cookie, elsewhere] = [await cookieFor(db, ada), await cookieFor(db, ada)];
    const { signOut } = testClient(SignOutView, url, { headers: { cookie } }).actions;
    const replies = [await signOut(), await signOut()];
    assert.is(cookieIn(replies[0]), 'ringnet_sign_in=');
    for (const { headers } of replies) assert.match(headers.get('HX-Redirect'), /^\/sign-in/);
    assert.equal([(await todosWith(url, cookie)).status, (await todosWith(url, elsewhere)).status], [302, 200]);
  }),
);

test.run();
