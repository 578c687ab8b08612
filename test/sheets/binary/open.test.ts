import * as XLSX from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CompoundFile } from '../../../src/sheets/binary/compound-file.js';
import { cellsOf } from '../../support/sheet-cells.js';
import { fileOf } from '../../support/workbooks.js';

XLSX.set_cptable(codePages);

for (const bookType of ['biff2', 'biff4', 'biff5'] as const) {
  test(`reads the older ${bookType} form of xls`, async () => {
    const rows = [
      ['Oithona', 3],
      ['Calanus', 0.25],
    ];
    const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(rows), 'data');
    assert.equal(await cellsOf(fileOf(XLSX.write(book, { type: 'buffer', bookType }))), rows);
  });
}

// The largest needs more sectors for its table than the header can list.
for (const size of [1, 4095, 4096, 16_000_000]) {
  test(`finds a stream of ${size} bytes, and not an embedded document's`, () => {
    const content = Buffer.alloc(size, 'plankton!');
    const container = XLSX.CFB.utils.cfb_new();
    XLSX.CFB.utils.cfb_add(container, '/Embedded/Book', Buffer.from('other'));
    XLSX.CFB.utils.cfb_add(container, '/Workbook', content);
    const file = new CompoundFile(XLSX.CFB.write(container, { type: 'buffer' }));
    assert.ok(file.stream('Workbook').equals(content));
    assert.is(file.stream('Book'), undefined);
  });
}

test.run();
