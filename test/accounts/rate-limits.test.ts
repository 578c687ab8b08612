import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { networkOf } from '../../src/accounts/network.js';
import { RateLimits } from '../../src/accounts/rate-limits.js';
import { openDatabase } from '../../src/db/open.js';
import { withDatabase } from '../support/database.js';
import { rejection } from '../support/rejection.js';

async function allowed(times, count) {
  const results = await Promise.allSettled(Array.from({ length: times }, (_, n) => count(n)));
  for (const { reason } of results) if (reason) assert.is(reason.kind, 'too-often', reason.message);
  return results.filter(({ status }) => status === 'fulfilled').length;
}

test(
  "a user's uploads are counted across processes, with the time to wait, until that has passed",
  withDatabase(async (db, location) => {
    const other = await openDatabase(location);
    const limits = [new RateLimits(db), new RateLimits(other)];
    assert.is(await allowed(310, (n) => limits[n % 2].countUpload({ id: 1 })).finally(() => other.destroy()), 300);
    await limits[0].countUpload({ id: 2 });

    const resetIn = (ms) =>
      db
        .updateTable('rate_limits')
        .set({ resets_at: Date.now() + ms })
        .execute();
    await resetIn(300_000);
    const { message, waitMs } = await rejection(limits[0].countUpload({ id: 1 }));
    assert.is(message, 'Too many uploads. Try again in 5 minutes.');
    assert.ok(waitMs > 240_000 && waitMs <= 300_000);
    await resetIn(0);
    await limits[0].countUpload({ id: 1 });
  }),
);

test(
  'sign-in attempts are limited by account at an address, by address and by account',
  withDatabase(async (db) => {
    const limits = new RateLimits(db);
    assert.is(await allowed(120, () => limits.countSignIn('ada', '192.0.2.1')), 10);
    assert.is(await allowed(120, (n) => limits.countSignIn('ada', `198.51.100.${n}`)), 90);
    assert.is(await allowed(60, (n) => limits.countSignIn(`name ${n}`, '192.0.2.1')), 40);
  }),
);

test(
  'a successful sign-in costs nothing, and forgives no guesses at other accounts',
  withDatabase(async (db) => {
    const limits = new RateLimits(db);
    await allowed(45, (n) => limits.countSignIn(`name ${n}`, '192.0.2.1'));
    for (let n = 0; n < 12; n++) {
      await limits.countSignIn('ada', '192.0.2.1');
      await limits.forgiveSignIn('ada', '192.0.2.1');
    }
    assert.is(await allowed(10, () => limits.countSignIn('ben', '192.0.2.1')), 5);
  }),
);

test('the spellings of an address, and the addresses of an IPv6 subscriber, count as one', () => {
  for (const address of ['::ffff:192.0.2.1', '192.0.2.1:5012']) assert.is(networkOf(address), '192.0.2.1');
  for (const address of ['2001:db8::1', '2001:0DB8:0:0:1:2:3:4', '[2001:db8::2]:443']) {
    assert.is(networkOf(address), '2001:db8:0:0');
  }
  assert.is(networkOf('2001:db8:0:1::1'), '2001:db8:0:1');
});

test.run();
