import { asDamage, damaged, notASheet, passwordProtected } from '../refusals.js';
import { CompoundFile } from './compound-file.js';

const SECTION_STARTS = new Set([0x0009, 0x0209, 0x0409, 0x0809]);
const SECTION_END = 0x000a;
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
    throw asDamage(error, 'it is cut short or garbled');
  }
}

function workbookStream(file: CompoundFile): Buffer {
  const stream = file.stream('Workbook') ?? file.stream('Book');
  if (stream) return stream;
  if (file.stream('EncryptedPackage')) throw passwordProtected();
  if (file.stream('WordDocument')) throw notASheet('a Word document');
  if (file.stream('PowerPoint Document')) throw notASheet('a PowerPoint presentation');
  throw damaged('it holds no workbook');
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
  if (!startsSection(0)) throw damaged('it holds no workbook');
  const found = new Map<number, number[]>();
  let own: number[] = [];
  let inStrings = false;
  for (let at = 0, depth = 0; depth > 0 || startsSection(at); ) {
    const type = records.readUInt16LE(at);
    const end = at + HEADER_BYTES + records.readUInt16LE(at + 2);
    if (type === PASSWORD) throw passwordProtected();
    inStrings = type === SHARED_STRINGS || (inStrings && type === CONTINUATION);
    const isWiped = records.readUInt32LE(at) === 0 || (inStrings && records.subarray(at, end).includes(WIPED));
    if (isWiped) throw damaged('part of it has been wiped');
    if (depth === 0) {
      own = [];
      found.set(at, own);
    }
    if (SECTION_STARTS.has(type)) depth++;
    // A section within a sheet is a chart drawn on it.
    if (depth === 1) own.push(at);
    if (type === SECTION_END) depth--;
    at = end;
  }
  return found;
}
