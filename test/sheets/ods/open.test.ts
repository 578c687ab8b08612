import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cellsOf, readBook } from '../../support/sheet-cells.js';
import { odsFile, zipFile } from '../../support/zipped-sheets.js';

const cell = (attributes, inner = '') => `<table:table-cell ${attributes}>${inner}</table:table-cell>`;
const row = (cells, repeats = 1) =>
  `<table:table-row table:number-rows-repeated="${repeats}">${cells}</table:table-row>`;

const CELLS = [
  ['office:value-type="float" office:value="0.00390625"', '<text:p>0,00</text:p>', 0.00390625],
  ['office:value-type="percentage" office:value="0.25"', '<text:p>25 %</text:p>', 0.25],
  ['office:value-type="date" office:date-value="2021-09-17"', '<text:p>17/09/21</text:p>', { date: '2021-09-17' }],
  ['office:value-type="time" office:time-value="PT10H05M00S"', '', '10:05:00'],
  ['office:value-type="boolean" office:boolean-value="false"', '', false],
  ['', '<text:p>a<text:s text:c="2"/><text:span>b</text:span></text:p><text:p>c</text:p>', 'a  b\nc'],
  ['', '<office:annotation><text:p>a note</text:p></office:annotation><text:p>Oithona</text:p>', 'Oithona'],
  ['', '<draw:rect><text:p>a label</text:p></draw:rect><text:p>Acartia</text:p>', 'Acartia'],
  ['', '<text:p>Temora<draw:line><text:p>a label</text:p></draw:line> sp.</text:p>', 'Temora sp.'],
  ['office:value-type="date" office:date-value="2021-12-31T23:59:59.9997"', '', { date: '2022-01-01' }],
  [
    'table:formula="of:=1/0" office:value-type="float" office:value="0"',
    '<text:p>#DIV/0!</text:p>',
    { error: '#DIV/0!' },
  ],
  ['office:value-type="string" calcext:value-type="error"', '<text:p>Err:502</text:p>', { error: 'Err:502' }],
  ['table:formula="of:=1+1"', '', { error: 'a formula with no saved result' }],
];

for (const [attributes, inner, expected] of CELLS) {
  test(`reads ${JSON.stringify(expected)}`, async () => {
    assert.equal(await cellsOf(await odsFile(row(cell(attributes, inner)))), [[expected]]);
  });
}

test('repeats rows and cells, but not the blank ones that pad the grid', async () => {
  const blanks = (count) => cell(`table:number-columns-repeated="${count}"`);
  const twice = cell('office:value-type="float" office:value="7" table:number-columns-repeated="2"');
  const file = await odsFile(
    row(blanks(9)) + row(blanks(1) + twice + blanks(16_000), 2) + row(blanks(16_384), 1_048_576),
  );
  assert.equal(await cellsOf(file), [[], [null, 7, 7], [null, 7, 7]]);
});

test('knows a hidden sheet by its style', async () => {
  const style = '<style:style style:name="off"><style:table-properties table:display="false"/></style:style>';
  const tables = '<table:table table:name="a" table:style-name="off"/><table:table table:name="b"/>';
  const { sheets } = await readBook(await zipFile({ 'content.xml': `<document>${style}${tables}</document>` }));
  assert.equal(
    sheets.map(({ name, hidden }) => [name, hidden]),
    [
      ['a', true],
      ['b', false],
    ],
  );
});

test.run();
