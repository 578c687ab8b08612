import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Refusal } from '../../src/base/refusal.js';
import { readBook, refusalOf } from '../support/sheet-cells.js';
import { fileOf, workbookBytes } from '../support/workbooks.js';

const ROWS = Array.from({ length: 150 }, (_, index) => [`taxon ${index}`, index * 1.5]);
const HARMS = {
  'cut short': (bytes, at) => bytes.subarray(0, at),
  'with its end wiped': (bytes, at) => bytes.fill(0, at),
  'with a sector wiped': (bytes, at) => bytes.fill(0, at, Math.min(at + 512, bytes.length)),
  'with a byte changed': (bytes, at) => bytes.fill(bytes[at] ^ 0x55, at, at + 1),
};

for (const format of ['xlsx', 'xlsb', 'ods', 'xls'] as const) {
  const whole = workbookBytes({ first: ROWS, second: ROWS }, { format });
  // With no checksum in an xls file, a changed byte may be just another value.
  const harms = Object.entries(HARMS).slice(0, format === 'xls' ? -1 : undefined);
  for (const [how, harm] of harms) {
    test(`${format} ${how} anywhere is refused, or gives every cell`, async () => {
      let refused = 0;
      for (let at = 8; at < whole.length; at += Math.ceil(whole.length / 40)) {
        const book = await readBook(fileOf(harm(Buffer.from(whole), at))).catch((error) => error);
        if (book instanceof Refusal) refused++;
        else assert.equal(book.sheets?.map(({ cells }) => cells) ?? book, [ROWS, ROWS], `at byte ${at}`);
      }
      assert.ok(refused > 0);
    });
  }
}

test('an xls file whose sectors form a circle is refused', async () => {
  const bytes = workbookBytes(ROWS, { format: 'xls' });
  const [directory, table] = [bytes.readInt32LE(48), bytes.readInt32LE(76)];
  bytes.writeInt32LE(directory, (table + 1) * 512 + directory * 4);
  assert.match(await refusalOf(fileOf(bytes)), /damaged/);
});

test.run();
