import { checkFileSize, checkHeldSize, checkWholeFileSize, defaultLimits, type SheetLimits } from './limits.js';
import { notASheet } from './refusals.js';
import { containerOf, peek } from './signature.js';
import { kinds } from './words.js';
import type { OpenOptions, Workbook } from './workbook.js';

/** Once read, an xlsb cell takes several times the room that it does unpacked. */
const XLSB_HELD_RATIO = 2;

/** Opens a spreadsheet, known by its content. Readers load on demand, so a file pays only for its own. */
export async function openWorkbook(
  file: string,
  limits: SheetLimits = defaultLimits,
  options: OpenOptions = {},
): Promise<Workbook> {
  const { size, head } = await peek(file);
  checkFileSize(size, limits);
  switch (containerOf(head)) {
    case 'zip':
      return openZipped(file, size, limits);
    case 'biff':
      checkWholeFileSize(size, 'xls', limits);
      return (await import('./binary/open.js')).openBinary(file, 'xls', limits);
    case 'text':
      return (await import('./text/open.js')).openText(file, { size, head }, limits, options);
  }
}

async function openZipped(file: string, size: number, limits: SheetLimits): Promise<Workbook> {
  const zip = await (await import('./zip.js')).Zip.open(file, limits);
  if (zip.has('content.xml') || zip.has('encrypted-package')) {
    checkWholeFileSize(size, 'ods', limits);
    return (await import('./ods/open.js')).openOds(zip, limits);
  }
  if (zip.has('xl/workbook.bin')) {
    checkWholeFileSize(size, 'xlsb', limits);
    checkHeldSize(zip.unpackedBytes(), limits, XLSB_HELD_RATIO);
    await zip.verify();
    return (await import('./binary/open.js')).openBinary(file, 'xlsb', limits);
  }
  if (zip.has('word/document.xml')) throw notASheet(kinds.word());
  if (zip.has('ppt/presentation.xml')) throw notASheet(kinds.powerPoint());
  if (zip.has('Index/Document.iwa')) throw notASheet(kinds.apple());
  if (!zip.has('_rels/.rels') && !zip.has('xl/workbook.xml')) throw notASheet(kinds.zip());
  return (await import('./xlsx/open.js')).openXlsx(zip, limits);
}
