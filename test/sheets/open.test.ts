import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cellsOf, readBook } from '../support/sheet-cells.js';
import { workbookFile } from '../support/workbooks.js';

const ROWS = [
  ['taxon', 'count', 'date', 'checked'],
  [],
  ['Rivière 🦐', 0.00390625, { date: '2021-09-17' }, true],
  [null, { error: '#DIV/0!' }, { date: '2024-02-29', time: '23:59:59' }, false],
];

for (const format of ['xlsx', 'xlsm', 'xls', 'xlsb'] as const) {
  for (const epoch of [1900, 1904] as const) {
    test(`${format} with ${epoch} dates is known by content and read cell for cell`, async () => {
      const book = await readBook(workbookFile(ROWS, { format, epoch, name: 'counts.csv' }));
      assert.equal([book.format, book.epoch], [format.replace('xlsm', 'xlsx'), epoch]);
      assert.equal(book.sheets[0].cells, ROWS);
    });
  }

  test(`${format} keeps tab order, names and hidden sheets`, async () => {
    const { sheets } = await readBook(workbookFile({ 'Z & é': [[1]], A: [[2]] }, { format, hidden: ['A'] }));
    assert.equal(sheets, [
      { number: 1, name: 'Z & é', hidden: false, cells: [[1]] },
      { number: 2, name: 'A', hidden: true, cells: [[2]] },
    ]);
  });
}

for (const format of ['xlsx', 'xls', 'xlsb', 'ods'] as const) {
  test(`${format} repeats a merged value in the rows that hold something`, async () => {
    const file = workbookFile([['HL_02', null, 1], [null, null, 2], [], [null, 'x']], { format, merges: ['A1:B3'] });
    assert.equal(await cellsOf(file), [['HL_02', 'HL_02', 1], ['HL_02', 'HL_02', 2], [], [null, 'x']]);
  });
}

test.run();
