import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Accounts } from '../../src/accounts/accounts.js';
import { SignIns } from '../../src/accounts/sign-ins.js';
import { addAccount } from '../support/accounts.js';
import { ringnet } from '../support/cli.js';
import { withDatabase } from '../support/database.js';
import { scratchFolder } from '../support/scratch.js';

const user = (args, data, input) => ringnet(['user', ...args, '--password-stdin', '--data', data], { input });
const signIn = (db, password) => new SignIns(db).attempt({ name: 'Ada', password }, '192.0.2.1');

test(
  'user add makes the admin of a running install, and refuses the name a second time',
  withDatabase(async (db, { data }) => {
    const added = await user(['add', 'Ada'], data, ' with spaces \r\n');
    assert.equal([added.code, added.stdout], [0, 'Added Ada as the admin. Ringnet now asks everyone to sign in.\n']);
    assert.ok((await signIn(db, ' with spaces ')).user.isAdmin);

    const again = await user(['add', 'ada'], data, 'another password');
    assert.equal([again.code, again.stderr], [1, 'There is already an account named "Ada". Choose another name.\n']);

    await user(['add', 'Bo', '--role', 'reader'], data, 'another password');
    assert.ok((await new Accounts(db).list())[1].isReader);
  }),
);

test(
  'user reset lets in an admin who forgot the password',
  withDatabase(async (db, { data }) => {
    const { token } = await new SignIns(db).start(await addAccount(db, 'Ada'));
    assert.is((await user(['reset', 'ada'], data, 'a new password\n')).code, 0);
    assert.is(await new SignIns(db).find(token), undefined);
    assert.ok((await signIn(db, 'a new password')).user.isAdmin);
  }),
);

test(
  'without a usable password or name, nothing is changed',
  withDatabase(async (db, { data }) => {
    for (const [running, code, message] of [
      [ringnet(['user', 'add', 'Ada', '--data', data]), 2, 'Use --password-stdin'],
      [user(['add', 'Ada'], data, 'first line\nsecond line\n'), 1, 'one line'],
      [user(['add', 'Ada', '--role', 'reader'], data, 'a new password'), 1, 'the first is an admin'],
      [user(['reset', 'Ada', '--role', 'member'], data, 'a new password'), 2, 'Only "user add" takes it'],
      [user(['reset', 'local'], data, 'a new password'), 1, 'no account named "local"'],
    ]) {
      assert.is((await running).code, code);
      assert.match((await running).stderr, message);
    }
    assert.ok(await new Accounts(db).localUser());
  }),
);

test('a mistyped folder is named, and becomes a private install only for an admin', async () => {
  const data = path.join(scratchFolder(), 'mistyped');
  for (const args of [
    ['add', 'Eve', '--role', 'reader'],
    ['reset', 'Eve'],
  ]) {
    const { code, stderr } = await user(args, data, 'a new password');
    assert.equal([code, stderr.includes(data), existsSync(data)], [1, true, false]);
  }
  assert.match((await user(['add', 'Eve'], data, 'a new password')).stdout, `Made a new install in ${data}.`);
  assert.is(statSync(data).mode & 0o777, 0o700);
});

test('the help keeps each flag apart from its meaning', async () => {
  const { stdout } = await ringnet(['user', '--help']);
  assert.match(stdout, /--database-connections VALUE {2}/);
  assert.not.match(stdout, /VALUE\S/);
});

test.run();
