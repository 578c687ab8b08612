import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ChangePasswordForm, NewAccountForm } from '../../src/accounts/forms.js';
import { hashPassword, verifyPassword } from '../../src/accounts/password-hash.js';
import { Passwords } from '../../src/accounts/passwords.js';
import { SignIns } from '../../src/accounts/sign-ins.js';
import { addAccount, PASSWORD } from '../support/accounts.js';
import { withDatabase } from '../support/database.js';
import { rejection } from '../support/rejection.js';

const NEW = 'oithona similis';
const signInAs = (db, name, password) => new SignIns(db).attempt({ name, password }, '192.0.2.1');

test('a hash is salted, and matches however an accent was typed', async () => {
  const hash = await hashPassword('copépode');
  assert.is.not(await hashPassword('copépode'), hash);
  assert.ok(await verifyPassword('cope\u0301pode', hash));
  assert.not.ok(await verifyPassword('copepode', hash));
});

test('a mistyped second password is an error at that field', () => {
  const typed = { name: 'Ada', currentPassword: 'old', password: NEW, newPassword: NEW };
  for (const form of [NewAccountForm, ChangePasswordForm]) {
    assert.ok(form.safeParse({ ...typed, passwordAgain: NEW }).success);
    assert.equal(form.safeParse({ ...typed, passwordAgain: 'other' }).error.issues[0].path, ['passwordAgain']);
  }
});

test(
  "changing a password needs the current one, and ends the user's other sign-ins",
  withDatabase(async (db) => {
    const [signIns, ada] = [new SignIns(db), await addAccount(db, 'Ada')];
    const [here, elsewhere] = [await signIns.start(ada), await signIns.start(ada)];
    const change = (current) => db.atomically(() => new Passwords(db).change(here, current, NEW));
    assert.is((await rejection(change('wrong'))).message, 'That is not your current password.');
    assert.ok(await signIns.find(elsewhere.token));

    await change(PASSWORD);
    assert.equal([await signIns.find(here.token), await signIns.find(elsewhere.token)], [here, undefined]);
    await rejection(signInAs(db, 'Ada', PASSWORD));
    assert.equal((await signInAs(db, 'Ada', NEW)).user, ada);
  }),
);

test(
  'guesses at the current password are limited',
  withDatabase(async (db) => {
    const signIn = await new SignIns(db).start(await addAccount(db, 'Ada'));
    const change = (current) => rejection(db.atomically(() => new Passwords(db).change(signIn, current, NEW)));
    await Promise.all(Array.from({ length: 10 }, () => change('wrong')));
    assert.is((await change(PASSWORD)).kind, 'too-often');
  }),
);

test(
  "only the admin resets a password, and only another's, which signs them out",
  withDatabase(async (db) => {
    const [passwords, signIns] = [new Passwords(db), new SignIns(db)];
    const [ada, ben] = [await addAccount(db, 'Ada'), await addAccount(db, 'Ben')];
    const [adas, bens] = [await signIns.start(ada), await signIns.start(ben)];
    for (const by of [ada, ben]) assert.is((await rejection(passwords.reset(by, ada.id, NEW))).kind, 'forbidden');

    await passwords.reset(ada, ben.id, NEW);
    assert.equal([await signIns.find(adas.token), await signIns.find(bens.token)], [adas, undefined]);
    assert.equal((await signInAs(db, 'Ben', NEW)).user, ben);
  }),
);

test.run();
