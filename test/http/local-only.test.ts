import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { checkBind, objectionTo } from '../../src/http/local-only.js';
import { addAccount } from '../support/accounts.js';
import { withDatabase } from '../support/database.js';
import { rejection } from '../support/rejection.js';

test(
  'only loopback may be bound until there is an account',
  withDatabase(async (db) => {
    for (const host of ['127.0.0.1', '127.0.0.2', '::1', 'localhost']) await checkBind(db, host);
    for (const host of ['0.0.0.0', '::', '', '192.0.2.1', 'lab.example']) {
      assert.match((await rejection(checkBind(db, host))).message, 'ringnet user add NAME');
    }
    await addAccount(db, 'Ada');
    await checkBind(db, '0.0.0.0');
  }),
);

test('a request from another computer is refused whatever Host it claims', () => {
  const from = (remoteAddress) => objectionTo({ socket: { remoteAddress }, headers: { host: 'localhost' } });
  assert.match(from('192.0.2.1').message, 'came from another one');
  assert.match(from(undefined).message, 'came from another one');
  assert.is(from('::ffff:127.0.0.1'), undefined);
});

test.run();
