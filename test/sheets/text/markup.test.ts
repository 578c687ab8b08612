import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { UNCALCULATED } from '../../../src/sheets/cells/errors.js';
import { cellsOf, readBook, refusalOf } from '../../support/sheet-cells.js';
import { fileOf } from '../../support/workbooks.js';

const HTML = [
  [
    'end tags left out',
    '<TABLE><TR><TH>a<TH>b<TR><TD>007<TD>1,5</TABLE>',
    [
      ['a', 'b'],
      ['007', '1,5'],
    ],
  ],
  [
    'entities and markup',
    '<table><tr><td><i>Calanus</i>\n  sp.&nbsp;<td>&lt;5 &micro;m<br>x<td>10<sup>3</sup></table>',
    [['Calanus sp.', '<5 µm\nx', '10^3']],
  ],
  [
    'spans',
    '<table><tr><td rowspan=2>a<td colspan=2>b<td>c<tr><td>1<td>2<td>3</table>',
    [
      ['a', 'b', 'b', 'c'],
      ['a', '1', '2', '3'],
    ],
  ],
  [
    'a title and two tables',
    '<title>x</title><style>td{}</style><h1>Tows</h1><table><tr><td>1</table><table><tr><td>2</table>',
    [['Tows'], ['1'], ['2']],
  ],
  ['a table that lays out another', '<table><tr><td><table><tr><td>1<td>2</table></td></tr></table>', [[], ['1', '2']]],
  [
    'numbers kept beside their text',
    '<table><tr><td x:num="0.004">0.00<td x:num="44456">17.09.2021<td x:num="7">007</table>',
    [[0.004, '17.09.2021', '007']],
  ],
  ['a declared encoding', Buffer.from('<meta charset=windows-1251><table><tr><td>\xe8</table>', 'latin1'), [['и']]],
];

for (const [what, content, expected] of HTML) {
  test(`reads an HTML table with ${what}`, async () => {
    const { format, sheets, assumptions } = await readBook(fileOf(content, 'export.xls'));
    assert.equal([format, sheets[0].cells, assumptions], ['html', expected, []]);
  });
}

const xml2003 = (rows: string, more = '') => `
<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">
<Worksheet ss:Name="counts"><Table>${rows}</Table></Worksheet>${more}</Workbook>`;
const cell = (type, text, attributes = '') => `<Cell ${attributes}><Data ss:Type="${type}">${text}</Data></Cell>`;

test('reads each kind of cell of Excel 2003 XML, in its place', async () => {
  const comment =
    '<Cell><Data ss:Type="String"><B>Oi</B>thona</Data><Comment><ss:Data>a note</ss:Data></Comment></Cell>';
  const first =
    cell('String', 'HL', 'ss:MergeAcross="1"') + cell('Number', '1.5E-3') + cell('Boolean', 1, 'ss:Index="5"');
  const dates = cell('DateTime', '2021-09-17T00:00:00.000') + cell('DateTime', '1899-12-31T10:29:59.999');
  const rows = `<Row>${first}</Row><Row ss:Index="3">${dates}${comment}${cell('Error', '#N/A')}<Cell ss:Formula="=1"/></Row>`;
  const other =
    '<Worksheet ss:Name="old"><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>';
  const { sheets } = await readBook(fileOf(xml2003(rows, other), 'export.xls'));
  assert.equal(sheets[0].cells, [
    ['HL', 'HL', 0.0015, null, true],
    [],
    [{ date: '2021-09-17' }, '10:30:00', 'Oithona', { error: '#N/A' }, UNCALCULATED],
  ]);
  assert.equal(sheets[1], { number: 2, name: 'old', hidden: true, cells: [] });
});

test('either is refused when it is cut short or past the limit', async () => {
  for (const whole of [
    '<table><tr><td>1<td>22222222222222222222</table>',
    xml2003(`<Row>${cell('Number', 1)}</Row>`),
  ]) {
    assert.is((await cellsOf(fileOf(whole))).length, 1);
    assert.match(await refusalOf(fileOf(whole.slice(0, -15))), /damaged/);
    assert.match(await refusalOf(fileOf(whole), { wholeFileBytes: 20 }), /--max-whole-file-mb/);
  }
});

test.run();
