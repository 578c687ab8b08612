import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { testClient } from '../../src/hx/testing.js';
import { AccountView } from '../../src/views/account-view.js';
import { SignInView } from '../../src/views/sign-in-view.js';
import { addAccount, cookieFor, PASSWORD } from '../support/accounts.js';
import { withServer } from '../support/server.js';

const NEW = { newPassword: 'oithona similis', passwordAgain: 'oithona similis' };

const clientFor = async ({ db, url }, user) =>
  testClient(AccountView, url, { headers: { cookie: await cookieFor(db, user) } });
const signsIn = async ({ url }, name, password) =>
  (await testClient(SignInView, url).actions.signIn({ name, password })).headers.has('Set-Cookie');

test(
  'a new password needs the current one, ends other sign-ins, and survives a lost reply',
  withServer(async (server) => {
    const ada = await addAccount(server.db, 'Ada');
    const [here, elsewhere] = [await clientFor(server, ada), await clientFor(server, ada)];
    const wrong = await here.actions.changePassword({ currentPassword: 'forgotten', ...NEW });
    assert.is(wrong.status, 422);
    assert.match(wrong.html, 'not your current password');
    assert.not.match(wrong.html, /forgotten|oithona/);

    const change = () =>
      here.actions.changePassword({ currentPassword: PASSWORD, ...NEW }, { headers: { 'Idempotency-Key': 'one' } });
    for (const { html } of [await change(), await change()]) assert.match(html, 'Your password is changed');
    assert.equal([(await here.page()).status, (await elsewhere.page()).status], [200, 302]);
    assert.ok(await signsIn(server, 'Ada', NEW.newPassword));
  }),
);

test(
  'the admin adds, disables, enables and resets another account',
  withServer(async (server) => {
    const { actions } = await clientFor(server, await addAccount(server.db, 'Ada'));
    const bo = { name: 'Bo', password: PASSWORD, passwordAgain: PASSWORD };
    const { swaps } = await actions.addAccount(bo);
    assert.match(swaps.find(({ id }) => id === 'account-list').html, 'Disable Bo');
    assert.match((await actions.addAccount({ ...bo, name: 'bo' })).html, 'already an account named');

    const asBo = await clientFor(server, { id: 2 });
    assert.match((await actions.setDisabled({ accountId: 2, isDisabled: true })).html, 'Enable Bo');
    assert.equal([(await asBo.page()).status, await signsIn(server, 'Bo', PASSWORD)], [302, false]);
    await actions.setDisabled({ accountId: 2, isDisabled: false });

    assert.is((await actions.resetPassword({ accountId: 2, ...NEW, passwordAgain: 'a slip' })).status, 422);
    assert.match((await actions.resetPassword({ accountId: 2, ...NEW })).html, 'Bo has a new password.');
    assert.ok(await signsIn(server, 'Bo', NEW.newPassword));
    assert.is((await actions.setDisabled({ accountId: 1, isDisabled: true })).status, 403);
  }),
);

test(
  'a role holds from the next request, and a second admin can manage the first',
  withServer(async (server) => {
    const ada = await clientFor(server, await addAccount(server.db, 'Ada'));
    await ada.actions.addAccount({ name: 'Bo', password: PASSWORD, passwordAgain: PASSWORD, role: 'reader' });
    const bo = await clientFor(server, { id: 2 });
    assert.not.match((await bo.page()).html, /href="\/plankton"|Change role/);
    const headers = { cookie: await cookieFor(server.db, { id: 2 }) };
    assert.is(new URL((await fetch(server.url, { headers })).url).pathname, '/records');
    assert.match((await ada.actions.showRoleForm({ accountId: 2 })).html, /value="reader" selected/);

    await ada.actions.setRole({ accountId: 2, role: 'admin' });
    assert.match((await bo.page()).html, /href="\/plankton".*Change role of Ada/s);
    assert.is((await bo.actions.setRole({ accountId: 1, role: 'member' })).status, 200);
    assert.is((await ada.actions.setRole({ accountId: 2, role: 'member' })).status, 403);
  }),
);

test.run();
