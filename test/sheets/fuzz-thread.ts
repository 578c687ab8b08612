import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { parentPort, workerData } from 'node:worker_threads';
import * as XLSX from '@e965/xlsx';
import yazl from 'yazl';
import { Refusal } from '../../src/base/refusal.js';
import { openWorkbook } from '../../src/sheets/open.js';

const { first, count, current, folder } = workerData;
const file = path.join(folder, 'input');

let state = 0;
function below(limit: number): number {
  state = (state + 0x9e3779b9) | 0;
  const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 8) % Math.max(limit, 1);
}
const oneOf = (choices) => choices[below(choices.length)];

function written(bookType): Buffer {
  const row = (at) => [
    `taxon é${at}`,
    at / 8,
    { t: 'n', v: 44_456, z: 'yyyy/mm/dd' },
    { t: 'n', v: at, z: '000' },
    { t: 'n', v: 0.5, z: '0%', f: 'B1' },
    true,
    { t: 'e', v: 7 },
  ];
  const sheet = XLSX.utils.aoa_to_sheet([0, 1, 2, 3, 4, 5].map(row));
  Object.assign(sheet, {
    '!merges': [XLSX.utils.decode_range('A1:A2')],
    '!rows': [{}, { hidden: true }],
    '!cols': [{ wch: 9, hidden: true }],
  });
  const book = XLSX.utils.book_new(sheet, 'data');
  return Buffer.from(XLSX.write(book, { type: 'buffer', bookType, bookSST: true, compression: true }));
}

const VALUES = [
  '',
  '0',
  '-1',
  '1.5',
  '255',
  '4097',
  '65536',
  '1048577',
  '4294967296',
  '1e308',
  '1e999',
  'NaN',
  'XFD1048576',
  'A0',
  'B2:A1',
  'A1:ZZZZ99999',
  '__proto__',
  '../..',
  '%',
  '9999-12-31T99:99:99',
  'PT99999999999999999999H',
  's',
  'd',
  'e',
  'date',
  '&#0;',
  '&x;',
  '_xD800_',
];
const ATTRIBUTES = [
  'r',
  's',
  't',
  'hidden',
  'table:number-rows-repeated',
  'table:number-columns-repeated',
  'table:number-rows-spanned',
  'table:number-columns-spanned',
  'text:c',
  'rowspan',
  'colspan',
  'ss:Span',
  'ss:MergeDown',
  'ss:MergeAcross',
];

function replacing(text: string, pattern: RegExp, change: (found: string) => string): string {
  const match = oneOf([...text.matchAll(pattern)]);
  return match ? text.slice(0, match.index) + change(match[0]) + text.slice(match.index + match[0].length) : text;
}

const ELEMENT = /<([\w:-]+)[^<>]*(?:\/>|>.*?<\/\1>)|<[^<>]*>/gs;
const IN_MARKUP = [
  (text) => replacing(text, /(?<=")[^"<>=]*(?="[ />])/g, () => oneOf(VALUES)),
  (text) => replacing(text, /(?<=>)[^<]+/g, () => oneOf(VALUES)),
  (text) => replacing(text, /<[\w:-]+/g, (tag) => `${tag} ${oneOf(ATTRIBUTES)}="${oneOf(VALUES)}"`),
  (text) => replacing(text, /<[^<>]*>/g, (tag) => tag.repeat(oneOf([0, 2, 300]))),
  (text) => {
    const at = below(text.length);
    return text.slice(0, at) + text.slice(at).replace(new RegExp(ELEMENT, 's'), (all) => all.repeat(oneOf([0, 2, 40])));
  },
];

const IN_BYTES = [
  (bytes, at) => bytes.fill(below(256), at, at + 1),
  (bytes, at) => bytes.fill(oneOf([0, 0x7f, 0xff]), at, Math.min(at + oneOf([2, 4, 64]), bytes.length)),
  (bytes, at) => Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + 1 + below(8))]),
];

function repeatedly(input, change) {
  let changed = input;
  for (let times = below(3); times >= 0; times--) changed = change(changed);
  return changed;
}

const inMarkup = (bytes: Buffer) => repeatedly(bytes.toString(), (text) => oneOf(IN_MARKUP)(text));
/** Half of the changes fall in the last third, where a zip lists its contents. */
const inBytes = (bytes: Buffer) =>
  repeatedly(Buffer.from(bytes), (all) =>
    oneOf(IN_BYTES)(all, all.length - 1 - below(oneOf([all.length, all.length / 3]) | 0)),
  );

/** Changes one part and zips the whole again, so that the checksums hold and the change reaches the parser. */
function inPart(bytes: Buffer, wanted: RegExp) {
  const { FullPaths, FileIndex } = XLSX.CFB.read(bytes, { type: 'buffer' });
  const parts = FullPaths.map((name, at) => [
    name.replace(/^[^/]*\//, ''),
    Buffer.from(FileIndex[at].content ?? []),
  ]).filter(([name]) => /\.(xml|rels)$/.test(name));
  return () => {
    const changed = oneOf(parts.filter(([name]) => wanted.test(name)));
    const zip = new yazl.ZipFile();
    for (const part of parts)
      zip.addBuffer(part === changed ? Buffer.from(inMarkup(part[1])) : part[1], part[0], { compress: false });
    zip.end();
    return buffer(zip.outputStream);
  };
}

const [xlsx, ods, xls, xml, html] = ['xlsx', 'ods', 'xls', 'xlml', 'html'].map(written);
const MAKERS = Object.entries({
  'xlsx sheet': inPart(xlsx, /sheet1\.xml$/),
  'xlsx book': inPart(xlsx, /workbook|styles|Strings|^_rels/),
  ods: inPart(ods, /content/),
  zip: () => inBytes(oneOf([xlsx, ods])),
  xls: () => inBytes(xls),
  'Excel 2003 XML': () => inMarkup(xml),
  HTML: () => inMarkup(html),
});

async function readAll() {
  const book = await openWorkbook(file);
  try {
    for (const sheet of book.sheets) {
      let last = 0;
      for await (const rows of sheet.rows()) {
        for (const { number, cells } of rows) {
          const isSound = cells.every(
            (cell) => cell !== undefined && cell !== '' && (typeof cell !== 'number' || Number.isFinite(cell)),
          );
          if (!(isSound && Number.isInteger(number) && number > last)) throw new Error(`Row ${number} is unsound.`);
          last = number;
        }
      }
      await sheet.hiddenParts?.();
    }
  } finally {
    await book.close();
  }
}

const tally = Object.fromEntries(MAKERS.map(([kind]) => [kind, { read: 0, refused: 0 }]));
for (let input = first; input < first + count; input++) {
  [current[0], state] = [input, Math.imul(input, 0x85ebca6b)];
  const [kind, make] = MAKERS[input % MAKERS.length];
  writeFileSync(file, await make());
  try {
    await readAll();
    tally[kind].read++;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    tally[kind].refused++;
  }
}
parentPort.postMessage(tally);
