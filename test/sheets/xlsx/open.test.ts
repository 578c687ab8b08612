import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cellsOf, readBook, refusalOf } from '../../support/sheet-cells.js';
import { links, worksheet, xlsxFile, zipFile } from '../../support/zipped-sheets.js';

const UNCALCULATED = { error: 'a formula with no saved result' };
const strings = (...entries) => ({ 'xl/sharedStrings.xml': `<sst><si>${entries.join('</si><si>')}</si></sst>` });
const numberRow = (row, value = row) => `<row r="${row}"><c r="A${row}"><v>${value}</v></c></row>`;

const CELLS = [
  ['><v>1.5E-3</v>', 0.0015],
  [' s="1"><v>44456</v>', { date: '2021-09-17' }],
  [' t="d"><v>2021-09-17T10:30:00Z</v>', { date: '2021-09-17', time: '10:30:00' }],
  [' t="b"><v>1</v>', true],
  [' t="e"><f>1/0</f><v>#DIV/0!</v>', { error: '#DIV/0!' }],
  ['><f>B1*2</f><v>6</v>', 6],
  ['><f t="shared" si="0"/><v>0</v>', 0],
  ['><f>B1*2</f>', UNCALCULATED],
  ['><f>B1*2</f><v></v>', UNCALCULATED],
  [' t="str"><f>""</f><v></v>', null],
  [' t="str"><f>B1</f><v>R&amp;D &#233;</v>', 'R&D é'],
  [' t="inlineStr"><is><t xml:space="preserve"> a_x000D_\nb _x005F_x0041_</t></is>', 'a\nb _x0041_'],
  [' t="inlineStr"><is><t><![CDATA[<b></row>]]></t></is>', '<b></row>'],
  [' t="inlineStr"><is><t>Calanus </t><r><rPr><i/></rPr><t>sp.</t></r></is>', 'Calanus sp.'],
  [' t="s"><v>0</v>', '橈脚 類'],
];

for (const [xml, expected] of CELLS) {
  test(`reads <c${xml}, in a first row and in a later one`, async () => {
    const rows = [1, 2].map((row) => `<row r="${row}"><c r="A${row}"${xml}</c><c r="C${row}"><v>3</v></c></row>`);
    const file = await xlsxFile(rows.join(''), strings('<r><t>橈脚 </t></r><r><t>類</t></r><rPh><t>カイ</t></rPh>'));
    assert.equal(await cellsOf(file), Array(2).fill([expected, null, 3]));
  });
}

test('a row or cell with no reference follows the one before it', async () => {
  const rows =
    '<row><c><v>1</v></c><c/><c><v>2</v></c></row><row r="3"><c r="B3"/><c><v>3</v></c></row><row><c><v>4</v></c></row>';
  assert.equal(await cellsOf(await xlsxFile(rows)), [[1, null, 2], [], [null, null, 3], [4]]);
});

test('rows inside a comment are not rows', async () => {
  const file = await xlsxFile(`${numberRow(1)}<!-- ${numberRow(2)}${numberRow(3)} -->${numberRow(4)}`);
  assert.equal(await cellsOf(file), [[1], [], [], [4]]);
});

test('prefixed, strict XML in parts of any name and order is read in tab order', async () => {
  const strict = 'http://purl.oclc.org/ooxml/officeDocument';
  const prefixed = (xml) => xml.replace(/<(\/?)/g, '<$1x:');
  const file = await zipFile({
    'sheet1.xml': prefixed(worksheet(numberRow(1, 10), '<mergeCells><mergeCell ref="A1:B1"/></mergeCells>')),
    'My sheet.xml': prefixed(worksheet(numberRow(1, 20))),
    '_rels/.rels': links([['officeDocument', '/book.xml']], strict),
    '_rels/book.xml.rels': links(
      [
        ['worksheet', 'Sheet1.xml'],
        ['worksheet', 'My%20sheet.xml'],
      ],
      strict,
    ),
    'book.xml': prefixed('<workbook><sheet name="first" rel:id="id1"/><sheet name="second" rel:id="id0"/></workbook>'),
  });
  const { sheets } = await readBook(file);
  assert.equal(
    sheets.map(({ name, cells }) => [name, cells]),
    [
      ['first', [[20]]],
      ['second', [[10, 10]]],
    ],
  );
});

test('characters of several bytes survive the edges of chunks', async () => {
  const texts = Array.from({ length: 300 }, (_, index) => `${index}${'é橈🦐'.repeat(200)}`);
  const cells = (text, index) => `<c t="s"><v>${index}</v></c><c t="inlineStr"><is><t>${text}</t></is></c>`;
  const rows = texts.map((text, index) => `<row>${cells(text, index)}</row>`).join('');
  const file = await xlsxFile(rows, strings(...texts.map((text) => `<t>${text}</t>`)));
  assert.equal(
    await cellsOf(file),
    texts.map((text) => [text, text]),
  );
});

test('a part is read in the encoding that it marks or declares', async () => {
  const xml = worksheet('<row><c t="str"><v>Rivière</v></c></row>');
  const declared = Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${xml}`, 'latin1');
  for (const part of [declared, Buffer.from(`\ufeff${xml}`, 'utf16le'), `\ufeff${xml}`]) {
    assert.equal(await cellsOf(await xlsxFile('', { 'xl/sheet.xml': part })), [['Rivière']]);
  }
});

test('zeros that stand in for every result of a workbook not yet calculated are not counts', async () => {
  const parts = { 'xl/workbook.xml': '<workbook><sheet name="a" r:id="id0"/><calcPr fullCalcOnLoad="1"/></workbook>' };
  const formulas = (results) => results.map((result) => `<row><c><f>1</f><v>${result}</v></c></row>`).join('');
  const many = Array(30_000).fill(0);
  assert.equal(
    await cellsOf(await xlsxFile(formulas(many), parts)),
    many.map(() => [UNCALCULATED]),
  );
  assert.equal(await cellsOf(await xlsxFile(formulas([0, 0.5]), parts)), [[0], [0.5]]);
});

test('a workbook whose styles are named but missing is read, with a word about its dates', async () => {
  const { sheets, assumptions } = await readBook(await xlsxFile(numberRow(1), { 'xl/styles.xml': undefined }));
  assert.equal(sheets[0].cells, [[1]]);
  assert.match(assumptions[0].message, /lost its cell formats/);
});

const DAMAGED = [
  ['a sheet that stops after a row', '', { 'xl/sheet.xml': `<worksheet><sheetData>${numberRow(1)}${numberRow(2)}` }],
  ['a missing sheet', '', { 'xl/sheet.xml': undefined }],
  ['a missing shared string', '<row><c t="s"><v>1</v></c></row>', strings('<t>only</t>')],
  ['a row given twice', numberRow(1) + numberRow(2) + numberRow(2)],
  ['a cell given twice', '<row><c r="A1"><v>1</v></c><c r="A1"><v>2</v></c></row>'],
  ['a custom entity', '', { 'xl/sheet.xml': `<!DOCTYPE a [<!ENTITY n "1">]>${worksheet(numberRow(1, '&n;'))}` }],
];

for (const [what, rows, parts] of DAMAGED) {
  test(`${what} is refused as damage`, async () =>
    assert.match(await refusalOf(await xlsxFile(rows, parts)), /damaged/));
}

test.run();
