import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Passwords } from '../../src/accounts/passwords.js';
import { SignIns } from '../../src/accounts/sign-ins.js';
import { addAccount, PASSWORD } from '../support/accounts.js';
import { withDatabase } from '../support/database.js';
import { rejection } from '../support/rejection.js';

const attempt = (db, name, password) => db.atomically(() => new SignIns(db).attempt({ name, password }, '192.0.2.1'));

test(
  'a name in any case signs in, and neither password nor token is stored',
  withDatabase(async (db) => {
    const ada = await addAccount(db, 'Ada');
    const signIn = await attempt(db, ' ADA ', PASSWORD);
    assert.equal(signIn.user, ada);
    assert.equal(await new SignIns(db).find(signIn.token), signIn);
    const stored = JSON.stringify(await db.selectFrom(['users', 'sign_ins']).selectAll().execute());
    assert.match(stored, '$scrypt$');
    for (const secret of [PASSWORD, signIn.token]) assert.not.ok(stored.includes(secret));
  }),
);

test(
  'a wrong password and an unknown name get the same answer',
  withDatabase(async (db) => {
    const message = 'That name and password do not match an account.';
    assert.is((await rejection(attempt(db, 'local', ''))).message, message);
    await addAccount(db, 'Ada');
    for (const name of ['Ada', 'Ben', '\u0000']) assert.is((await rejection(attempt(db, name, 'x'))).message, message);
  }),
);

test(
  'a sign-in expires, and the next one clears it away',
  withDatabase(async (db) => {
    const [signIns, ada] = [new SignIns(db), await addAccount(db, 'Ada')];
    const { token } = await signIns.start(ada);
    await db.updateTable('sign_ins').set({ expires_at: Date.now() }).execute();
    assert.is(await signIns.find(token), undefined);
    await signIns.start(ada);
    assert.is((await db.selectFrom('sign_ins').selectAll().execute()).length, 1);
  }),
);

test(
  'failed attempts count though their actions roll back, until the password is reset',
  withDatabase(async (db) => {
    await addAccount(db, 'Ada');
    const failures = await Promise.all(Array.from({ length: 12 }, () => rejection(attempt(db, 'Ada', 'wrong'))));
    assert.is(failures.filter(({ kind }) => kind === 'invalid').length, 10);
    const refusal = await rejection(attempt(db, 'ada', PASSWORD));
    assert.is(refusal.kind, 'too-often');
    assert.match(refusal.message, /^Too many sign-in attempts\. Try again in \d+ minutes\.$/);

    await new Passwords(db).recover({ name: 'Ada', password: 'a new password' });
    assert.is((await attempt(db, 'Ada', 'a new password')).user.name, 'Ada');
  }),
);

test.run();
