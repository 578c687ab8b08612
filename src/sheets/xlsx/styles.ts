import { builtInFormat, formatOf, type NumberFormat } from '../cells/number-format.js';
import { readXml } from '../xml.js';
import type { Zip } from '../zip.js';

/** What a number means under each of the workbook's cell styles, by the style's index. */
export async function readNumberFormats(zip: Zip, part: string): Promise<NumberFormat[]> {
  const custom = new Map<number, NumberFormat>();
  const formatIds: number[] = [];
  // Named and conditional styles use the same elements, in other lists.
  let list: string | undefined;
  await readXml(zip, part, {
    open(element, { numFmtId = '0', formatCode = '' }) {
      if (element === 'numFmts' || element === 'cellXfs') list = element;
      if (element === 'numFmt' && list === 'numFmts') custom.set(Number(numFmtId), formatOf(formatCode));
      if (element === 'xf' && list === 'cellXfs') formatIds.push(Number(numFmtId));
    },
    close(element) {
      if (element === list) list = undefined;
    },
  });
  return formatIds.map((id) => custom.get(id) ?? builtInFormat(id));
}
