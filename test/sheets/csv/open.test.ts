import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cellsOf, readBook, refusalOf } from '../../support/sheet-cells.js';
import { csvFile, fileOf } from '../../support/workbooks.js';

const TEXT = 'station,count\nRivière,3\n';
const ROWS = [
  ['station', 'count'],
  ['Rivière', '3'],
];

test('Unicode is read with or without a byte-order mark, and with nothing assumed', async () => {
  for (const text of [TEXT, `\ufeff${TEXT}`]) {
    for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()]) {
      const { sheets, assumptions } = await readBook(fileOf(bytes));
      assert.equal([sheets[0].cells, assumptions], [ROWS, []]);
    }
  }
});

for (const [stored, text, name] of [
  ['Rivi\xe8re \x96 200 \xb5m', 'Rivière – 200 µm', /Windows-1252/],
  ['Rivi\x8fre', 'Rivière', /Mac Roman/],
  ['Gda\xf1sk Ko\xb3obrzeg', 'Gdańsk Kołobrzeg', /Windows-1250/],
  ['\xcc\xf3\xf0\xec\xe0\xed\xf1\xea', 'Мурманск', /Windows-1251/],
]) {
  test(`reads ${text} from a legacy code page, however late in the file, and says so`, async () => {
    const { sheets, assumptions } = await readBook(
      fileOf(Buffer.from(`${'station,count\n'.repeat(6000)}${stored},3\n`, 'latin1')),
    );
    assert.equal(sheets[0].cells.at(-1), [text, '3']);
    assert.match(assumptions[0].message, name);
  });
}

test('characters of several bytes survive the edges of chunks', async () => {
  const rows = Array.from({ length: 200 }, (_, index) => [String(index), 'é橈🦐'.repeat(200)]);
  assert.equal(await cellsOf(csvFile(rows)), rows);
});

for (const [what, text, last] of [
  ['decimal commas', 'a;b\n1,5;2,5\n3,5;4,5\n', ['3,5', '4,5']],
  ['a title with commas', 'Counts, spring, 2024\na\tb\n1\t2\n', ['1', '2']],
  ['commas in every comment', 'a;b\n1;x, y, z\n2;x, y, z\n', ['2', 'x, y, z']],
  ['a sep= line', 'sep=|\r\na|b,c\r\n', ['a', 'b,c']],
  ['old Mac line ends', 'a,b\r1,2\r', ['1', '2']],
  ['an inch mark', 'a,b\n12" net,2\n', ['12" net', '2']],
  ['a space before a quoted cell', 'a, b\n1, "x, y"\n', ['1', 'x, y']],
  ['no last line end', 'a,b\n1,2\n3,4\n5,', ['5']],
  ['a short last row that is ended', 'a,b,c\r\n1,2,3\r\n1,2,3\r\n4,5\r\n', ['4', '5']],
  ['a note at the foot', 'a,b\n1,2\n3,4\nCounted twice', ['Counted twice']],
]) {
  test(`reads a file with ${what}`, async () => assert.equal((await cellsOf(fileOf(text))).at(-1), last));
}

for (const [what, content, cause] of [
  ['a quote that never closes', 'a,b\n1,"x\n2,y\n', /Row 2 has a stray quotation mark/],
  [
    'a quote that never closes in a long file',
    `a,b\n1,"x\n${'2,yyyyyyyyyyyyyyyyy\n'.repeat(230_000)}`,
    /Row 2 has a stray/,
  ],
  ['ditto marks', 'a,b,c\n1,x,2\n2,",3\n3,",4\n', /Row 3 has a stray quotation mark/],
  ['a last row that stops part-way', 'a,b,c\n1,2,3\n1,2,3\n4,5', /cut short.*row 4/],
  ['wiped rows', `a,b\n1,2\n${'\0'.repeat(512)}3,4\n`, /wiped/],
  ['half a UTF-16 character', Buffer.from(`\ufeff${TEXT}`, 'utf16le').subarray(0, -1), /damaged/],
  ['broken text after a UTF-8 mark', Buffer.from('\xef\xbb\xbfa,b\n\xe8,\xe9\n\xe0,x', 'latin1'), /damaged/],
  ['two encodings', Buffer.concat([Buffer.from(TEXT), Buffer.from(TEXT, 'latin1')]), /partly UTF-8/],
]) {
  test(`refuses a file with ${what}`, async () => assert.match(await refusalOf(fileOf(content)), cause));
}

test('any table comes back as it was written, whatever its separator', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab1 ,;|\t"\né🦐'), maxLength: 6 }).map((inner) => `x${inner}x`);
  const cell = fc.oneof(
    text,
    fc.nat().map(String),
    fc.nat().map((count) => `${count},5`),
  );
  const table = fc.integer({ min: 3, max: 8 }).chain((width) => {
    const header = Array.from({ length: width }, (_, column) => `column ${column}`);
    return fc.array(fc.array(cell, { minLength: width, maxLength: width })).map((rows) => [header, ...rows]);
  });
  const property = fc.asyncProperty(table, fc.constantFrom(',', ';', '\t', '|'), async (rows, separator) => {
    assert.equal(await cellsOf(csvFile(rows, { separator })), rows);
  });
  await fc.assert(property, { seed: 4, numRuns: 300 });
});

test.run();
