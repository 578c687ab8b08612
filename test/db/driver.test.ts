import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { sql } from 'kysely';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openDatabase } from '../../src/db/open.js';
import { openHandle } from '../../src/db/sqlite/driver.js';
import { scratchFolder } from '../support/scratch.js';

test('a driver that cannot be loaded is refused with the command that mends it', () => {
  const nativeBinding = path.join(scratchFolder(), 'unbuilt.node');
  writeFileSync(nativeBinding, '');
  assert.throws(() => openHandle('', { nativeBinding }), /npm rebuild better-sqlite3/);
});

test("SQLite's commits reach the disk itself, on macOS too", async () => {
  const db = await openDatabase({ data: scratchFolder() });
  const { rows } = await db
    .exclusively('any', () => sql`select * from pragma_synchronous, pragma_fullfsync`.execute(db))
    .finally(() => db.destroy());
  assert.equal(rows, [{ synchronous: 2, fullfsync: 1 }]);
});

test.run();
