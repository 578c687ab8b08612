import { asDamage, damaged, notASheet, passwordProtected } from '../refusals.js';
import { damage, kinds } from '../words.js';
import { CompoundFile } from './compound-file.js';

export const [FORMULA, SHORT_NUMBERS, SHARED_TEXT] = [0x0006, 0x00bd, 0x00fd];
export const [NUMBER, TRUTH_OR_ERROR, SHORT_NUMBER] = [0x0203, 0x0205, 0x027e];
const [RICH_TEXT, TEXT] = [0x00d6, 0x0204];
export const CELLS = new Set([
  FORMULA,
  SHORT_NUMBERS,
  RICH_TEXT,
  SHARED_TEXT,
  NUMBER,
  TEXT,
  TRUTH_OR_ERROR,
  SHORT_NUMBER,
]);

const SECTION_STARTS = new Set([0x0009, 0x0209, 0x0409, 0x0809]);
const SECTION_END = 0x000a;
const WINDOW = 0x023e;
const PASSWORD = 0x002f;
const SHARED_STRINGS = 0x00fc;
const CONTINUATION = 0x003c;
const HEADER_BYTES = 4;
const WIPED = Buffer.alloc(128);

/** The records of an xls file ([MS-XLS]), checked to be whole. */
export function xlsRecords(file: Buffer): Buffer {
  try {
    // Excel 4 and earlier wrote the records bare.
    const records = SECTION_STARTS.has(file.readUInt16LE(0)) ? file : workbookStream(new CompoundFile(file));
    sections(records);
    return records;
  } catch (error) {
    throw asDamage(error, damage.garbled());
  }
}

function workbookStream(file: CompoundFile): Buffer {
  const stream = file.stream('Workbook') ?? file.stream('Book');
  if (stream) return stream;
  if (file.stream('EncryptedPackage')) throw passwordProtected();
  if (file.stream('WordDocument')) throw notASheet(kinds.word());
  if (file.stream('PowerPoint Document')) throw notASheet(kinds.powerPoint());
  throw damaged(damage.noWorkbook());
}

export const isExcel97 = (records: Buffer): boolean =>
  records.readUInt16LE(0) === 0x0809 && records.readUInt16LE(HEADER_BYTES) === 0x0600;

/**
 * Where the records of each section start, by the start of the section: the workbook's own, then one for each sheet.
 * The format has no checksum, so this is also what finds the zeros that a failed copy leaves in place of cells.
 */
export function sections(records: Buffer): Map<number, number[]> {
  const startsSection = (at: number): boolean =>
    at + 1 < records.length && SECTION_STARTS.has(records.readUInt16LE(at));
  if (!startsSection(0)) throw damaged(damage.noWorkbook());
  const found = new Map<number, number[]>();
  let own: number[] = [];
  let inStrings = false;
  // A sheet's window is described after its last cell, so zeros from there on are only padding.
  let isPastCells = false;
  let isPadded = false;
  for (let at = 0, depth = 0; depth > 0 || startsSection(at); ) {
    const type = records.readUInt16LE(at);
    const end = at + HEADER_BYTES + records.readUInt16LE(at + 2);
    if (type === PASSWORD) throw passwordProtected();
    inStrings = type === SHARED_STRINGS || (inStrings && type === CONTINUATION);
    // Some writers leave single empty records, where there is no room for a lost cell.
    const isZeroed = records.readUInt32LE(at) === 0 && records.readUInt16LE(end) === 0;
    const isWiped = isZeroed || (inStrings && records.subarray(at, end).includes(WIPED));
    if (isWiped || (isPadded && CELLS.has(type))) throw damaged(damage.wiped());
    if (depth === 0) {
      [own, isPadded] = [[], false];
      found.set(at, own);
    }
    if (SECTION_STARTS.has(type)) depth++;
    // A section within a sheet is a chart drawn on it.
    if (depth === 1) own.push(at);
    if (type === SECTION_END) depth--;
    if (depth === 1) isPastCells = type === WINDOW || (isPastCells && !CELLS.has(type) && !SECTION_STARTS.has(type));
    at = end;
    if (depth > 0 && !isPastCells) continue;
    if (records[at] === 0 && !records[at + 1]) while (records[at] === 0) at++;
    isPadded ||= at > end;
    if (at >= records.length && end <= records.length) break;
  }
  return found;
}
