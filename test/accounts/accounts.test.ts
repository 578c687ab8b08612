import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Accounts } from '../../src/accounts/accounts.js';
import { SignIns } from '../../src/accounts/sign-ins.js';
import { openDatabase } from '../../src/db/open.js';
import { addAccount, PASSWORD } from '../support/accounts.js';
import { withDatabase } from '../support/database.js';
import { rejection } from '../support/rejection.js';

const named = (name, password = PASSWORD) => ({ name, password });

test(
  'the first account takes over the local user, and is the only admin',
  withDatabase(async (db) => {
    const accounts = new Accounts(db);
    const local = await accounts.localUser();
    assert.equal(await accounts.list(), []);
    const zoe = await accounts.add(local, named(' Zoé '));
    assert.equal(zoe, { id: local.id, name: 'Zoé', isAdmin: true, isReader: false, isLocal: false, isDisabled: false });
    assert.is(await accounts.localUser(), undefined);

    const ben = await accounts.add(zoe, named('ben'));
    assert.equal(await accounts.list(), [{ ...ben, isAdmin: false }, zoe]);
    assert.is((await rejection(accounts.add(ben, named('Cy')))).kind, 'forbidden');
  }),
);

test(
  'of two first accounts added at once by different processes, one is refused',
  withDatabase(async (db, location) => {
    const other = await openDatabase(location);
    const local = await new Accounts(db).localUser();
    const results = await Promise.allSettled([
      new Accounts(db).add(local, named('Ada')),
      new Accounts(other).add(local, named('Ben')),
    ]);
    await other.destroy();
    assert.equal(await new Accounts(db).list(), [results.find(({ value }) => value).value]);
    assert.match(results.find(({ reason }) => reason).reason.message, 'already been added');
  }),
);

test(
  'an unfit or taken name, or a short password, is refused',
  withDatabase(async (db) => {
    const zoe = await addAccount(db, 'Zoé');
    for (const [credentials, message] of [
      [named('ZOE\u0301'), 'already an account named "Zoé"'],
      [named('  '), 'enter a name'],
      [named('a\u0000b'), 'invisible characters'],
      [named('Ben', 'short'), 'at least 8'],
    ]) {
      assert.match((await rejection(new Accounts(db).add(zoe, credentials))).message, message);
    }
    assert.is((await new Accounts(db).list()).length, 1);
  }),
);

test(
  'the admin disables another account, which is signed out and cannot sign in until enabled',
  withDatabase(async (db) => {
    const [accounts, signIns] = [new Accounts(db), new SignIns(db)];
    const [ada, ben] = [await addAccount(db, 'Ada'), await addAccount(db, 'Ben')];
    const { token } = await signIns.start(ben);
    assert.is((await rejection(accounts.setDisabled(ben, ada.id, true))).kind, 'forbidden');
    assert.is((await rejection(accounts.setDisabled(ada, ada.id, true))).kind, 'forbidden');
    assert.is((await rejection(accounts.setDisabled(ada, 99, true))).kind, 'missing');

    assert.ok((await accounts.setDisabled(ada, ben.id, true)).isDisabled);
    assert.match((await rejection(signIns.attempt(named('Ben'), '192.0.2.1'))).message, 'disabled');
    await accounts.setDisabled(ada, ben.id, false);
    assert.is(await signIns.find(token), undefined);
    assert.equal((await signIns.attempt(named('Ben'), '192.0.2.1')).user, ben);
  }),
);

test(
  'of two admins who demote or disable each other at once, one remains',
  withDatabase(async (db) => {
    const accounts = new Accounts(db);
    const [ada, ben] = [await addAccount(db, 'Ada', 'reader'), await addAccount(db, 'Ben', 'admin')];
    assert.equal([ada.isAdmin, ada.isReader, ben.isAdmin], [true, false, true]);
    assert.is((await rejection(accounts.setRole(ada, ada.id, 'member'))).kind, 'forbidden');
    await Promise.allSettled([accounts.setRole(ada, ben.id, 'reader'), accounts.setDisabled(ben, ada.id, true)]);
    assert.is((await accounts.list()).filter(({ isAdmin, isDisabled }) => isAdmin && !isDisabled).length, 1);
  }),
);

test.run();
