import { utils } from '@e965/xlsx/dist/cpexcel.full.mjs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { say } from '../../../src/base/message.js';
import { ENCODINGS, encodingNamed } from '../../../src/sheets/encodings.js';
import { openWorkbook } from '../../../src/sheets/open.js';
import { rejection } from '../../support/rejection.js';
import { readBook } from '../../support/sheet-cells.js';
import { fileOf } from '../../support/workbooks.js';

const sheetOf = (codePage: number, places: string[]) =>
  fileOf(Buffer.from(utils.encode(codePage, `station,count\n${places.map((place) => `${place},3\n`).join('')}`)));

for (const [codePage, ...places] of [
  [936, '长江口', '舟山渔场'],
  [936, '渤海湾'],
  [950, '基隆外海', '高雄港'],
  [950, '淡水河口'],
  [949, '부산 앞바다', '제주'],
  [949, '여수'],
  [932, '相模湾', 'カイアシ類'],
  [1253, 'Σαρωνικός', 'Ηράκλειο'],
  [1253, 'Θερμαϊκός κόλπος'],
  [1254, 'İzmir Körfezi', 'Boğaziçi'],
  [1254, 'Kuşadası'],
  [1251, 'Белое море', 'Кола'],
  [1250, 'Świnoujście', 'Łeba', '20 µm'],
  [1252, 'Siglufjörður', 'Þórshöfn', 'Faxaflói'],
  [1252, 'Tromsø', 'Gaspé', 'A Coruña'],
  [1252, '4 °C', '200 µm', 'ind/m³'],
  [1252, 'Île', 'à'],
] as const) {
  test(`${places.join(', ')} is detected in code page ${codePage}, and the choice is shown`, async () => {
    const { sheets, encoding, assumptions } = await readBook(sheetOf(codePage, places));
    assert.equal(
      sheets[0].cells.slice(1).map(([place]) => place),
      places,
    );
    assert.ok(encoding.guessed);
    assert.match(assumptions[0].message, ENCODINGS[encoding.name]);
  });
}

test('a named encoding is taken without a word, unless the file proves another or cannot be in it', async () => {
  const open = (file, encoding) => openWorkbook(file, undefined, { encoding });
  const named = await open(sheetOf(1250, ['Třeboň']), 'windows-1250');
  assert.equal([named.encoding, named.assumptions], [{ name: 'windows-1250', guessed: false }, []]);
  assert.is((await open(fileOf('\ufeffé,b\n'), 'big5')).encoding.name, 'utf-8');
  const refusal = await rejection(open(sheetOf(1252, ['Gaspé']), 'big5'));
  assert.match(refusal.message, 'not in the encoding Traditional Chinese (Big5)');
  assert.match(say(refusal, 'fr'), 'Chinois traditionnel (Big5)');
});

test('an encoding goes by any of its labels', () => {
  const labels = ['GBK', 'latin1', 'cp1253', 'cp949', 'UTF8', 'constructor'];
  assert.equal(labels.map(encodingNamed), ['gb18030', 'windows-1252', 'windows-1253', 'euc-kr', 'utf-8', undefined]);
  for (const name of Object.keys(ENCODINGS)) assert.is(encodingNamed(name), name);
});

test.run();
