import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SignIns } from '../../src/accounts/sign-ins.js';
import { backUp } from '../../src/db/copy/backup.js';
import { openDatabase } from '../../src/db/open.js';
import { addAccount, PASSWORD } from '../support/accounts.js';
import { ringnet } from '../support/cli.js';
import { withDatabase } from '../support/database.js';
import { rejection } from '../support/rejection.js';
import { scratchFolder } from '../support/scratch.js';

const KEPT = 20;

/** As uploads do it: a file is written before its row, and removed after it. */
async function replaceOldestFile(db, data, n) {
  writeFileSync(path.join(data, 'uploads', `${n}`), `content ${n}`);
  await db.atomically(async () => {
    await sql`insert into files values (${n})`.execute(db);
    await sql`delete from files where n = ${n - KEPT}`.execute(db);
  });
  rmSync(path.join(data, 'uploads', `${n - KEPT}`), { force: true });
}

test(
  'a backup taken while files come and go restores to one moment, with every file that it names',
  withDatabase(async (db, { data }) => {
    await addAccount(db, 'Ada');
    await sql`create table files (n integer)`.execute(db);
    // Enough pages for the copy to take many steps.
    await sql`create table ballast as select zeroblob(8000000)`.execute(db);
    mkdirSync(path.join(data, 'uploads'));
    let written = 0;
    while (written < KEPT) await replaceOldestFile(db, data, written++);

    const [backup, restored] = [path.join(scratchFolder(), 'new', 'backup'), scratchFolder()];
    let result;
    ringnet(['backup', backup, '--data', data]).then((finished) => (result = finished));
    while (!result) await replaceOldestFile(db, data, written++).then(() => sleep(2));
    assert.equal([result.code, result.stderr], [0, '']);
    assert.equal(readdirSync(backup).sort(), ['ringnet.sqlite', 'uploads']);
    assert.is(statSync(backup).mode & 0o777, 0o700);

    cpSync(backup, restored, { recursive: true });
    const copy = await openDatabase({ data: restored });
    try {
      const { rows: check } = await sql`select * from pragma_integrity_check`.execute(copy);
      assert.equal(check, [{ integrity_check: 'ok' }]);
      const { rows } = await sql`select n from files`.execute(copy);
      assert.is(rows.length, KEPT);
      for (const { n } of rows) assert.is(readFileSync(path.join(restored, 'uploads', `${n}`), 'utf8'), `content ${n}`);
      assert.ok(await new SignIns(copy).attempt({ name: 'Ada', password: PASSWORD }, '192.0.2.1'));
    } finally {
      await copy.destroy();
    }
  }),
);

test(
  'a backup that would overwrite something, hold itself or miss the database is refused',
  withDatabase(async (_db, { data }) => {
    const [used, empty] = [scratchFolder(), scratchFolder()];
    symlinkSync(data, path.join(used, 'link'), 'junction');
    for (const [location, folder, message] of [
      [{ data }, used, 'new or empty folder'],
      [{ data }, path.join(used, 'link', 'backup'), 'inside the data folder'],
      [{ data: scratchFolder() }, empty, 'no SQLite install'],
    ]) {
      assert.match((await rejection(backUp(location, folder))).message, message);
    }
    assert.equal([readdirSync(used), readdirSync(empty)], [['link'], []]);
  }),
);

test.run();
