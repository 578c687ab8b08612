import { buffer } from 'node:stream/consumers';
import yazl from 'yazl';
import { fileOf } from './workbooks.js';

/** The path of a new zip file of these parts, in this order. An `undefined` part is left out. */
export async function zipFile(parts: Record<string, string | Buffer | undefined>): Promise<string> {
  const zip = new yazl.ZipFile();
  for (const [name, content] of Object.entries(parts)) {
    if (content !== undefined) zip.addBuffer(Buffer.from(content), name, { mtime: new Date(2024, 0) });
  }
  zip.end();
  return fileOf(await buffer(zip.outputStream));
}

export const worksheet = (rows: string, after = '') => `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`;

/** Links to parts, each as `[type, target]`. Their ids are `id0`, `id1` and so on. */
export function links(targets: string[][], base = 'http://schemas.openxmlformats.org/officeDocument/2006') {
  const link = ([type, target], at) =>
    `<Relationship Id="id${at}" Type="${base}/relationships/${type}" Target="${target}"/>`;
  return `<Relationships>${targets.map(link).join('')}</Relationships>`;
}

/** An xlsx file spelled out by hand, around the XML of its rows. Style 1 is a date. `parts` replace the usual ones. */
export const xlsxFile = (rows: string, parts = {}) =>
  zipFile({
    'xl/sheet.xml': worksheet(rows),
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    'xl/workbook.xml': '<workbook><sheets><sheet name="data" r:id="id0"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels': links([
      ['worksheet', 'sheet.xml'],
      ['styles', 'styles.xml'],
    ]),
    ...parts,
  });

/** An ods file spelled out by hand, around the XML of its rows. */
export const odsFile = (rows: string) =>
  zipFile({
    'content.xml': `<office:spreadsheet><table:table table:name="data">${rows}</table:table></office:spreadsheet>`,
  });
