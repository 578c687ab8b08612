import { createWriteStream, existsSync } from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import yazl from 'yazl';
import type { DatabaseLocation } from '../../src/db/open.js';
import { writeSyntheticCruise } from '../../src/plankton/reading/synthetic-cruise.js';
import { defaultLimits } from '../../src/sheets/limits.js';
import { Zip } from '../../src/sheets/zip.js';
import { scratchFolder } from '../support/scratch.js';
import { flagsFor, measureProcess, RINGNET } from './processes.js';
import { RECORDS, ROWS } from './size.js';

const folder = scratchFolder();

const SHEET = 'xl/worksheets/sheet1.xml';
const OTHER_PARTS = [
  '[Content_Types].xml',
  '_rels/.rels',
  'xl/_rels/workbook.xml.rels',
  'xl/workbook.xml',
  'xl/styles.xml',
  'xl/sharedStrings.xml',
];

/** A synthetic workbook of 19 columns. */
export async function cruiseOf(rows: number) {
  const file = path.join(folder, `${rows}.xlsx`);
  if (!existsSync(file)) await (rows > ROWS ? writeRepeated(file, rows / ROWS) : writeSyntheticCruise(file, { rows }));
  return file;
}

/** The smaller cruise several times over, under new sample ids. exceljs would take over a minute to write so many. */
async function writeRepeated(file: string, times: number) {
  const source = await Zip.open(await cruiseOf(ROWS), defaultLimits);
  const [head, data, tail] = (await text(source.text(SHEET))).split(/(?=<row r="3")|(?=<\/sheetData>)/);
  const rows = data.split(/(?<=<\/row>)/);
  function* sheet() {
    yield Buffer.from(head);
    for (let copy = 0; copy < times; copy++) {
      const moved = (row: string, number: number) =>
        row
          .replace(/( r="[A-Z]?)\d+/g, `$01${number + copy * ROWS}`)
          .replace(/(<c r="G[^>]*><v>)(\d+)/, (_, cell, sample) => cell + (Number(sample) + copy * ROWS));
      for (let start = 0; start < ROWS; start += 1000) {
        yield Buffer.from(
          rows
            .slice(start, start + 1000)
            .map((row, at) => moved(row, 3 + start + at))
            .join(''),
        );
      }
    }
    yield Buffer.from(tail);
  }
  const zip = new yazl.ZipFile();
  for (const part of OTHER_PARTS) zip.addBuffer(Buffer.from(await text(source.text(part))), part);
  zip.addReadStream(Readable.from(sheet()), SHEET);
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(file));
}

export const importInto = (location: DatabaseLocation, file: string) =>
  measureProcess([RINGNET, 'import', file, ...flagsFor(location)]);

let million: Promise<{ data: string; seconds: number; megabytes: number }> | undefined;

/** An install that holds `RECORDS` records, and what importing them cost. */
export function millionRecords() {
  const data = path.join(folder, 'million');
  million ??= cruiseOf(RECORDS).then(async (file) => ({ data, ...(await importInto({ data }, file)) }));
  return million;
}
