import { HeldBook, sheetsOf } from '../held.js';
import type { SheetLimits } from '../limits.js';
import { notASheet, passwordProtected } from '../refusals.js';
import { kinds } from '../words.js';
import type { Workbook } from '../workbook.js';
import { readXml, streamXml } from '../xml.js';
import type { Zip } from '../zip.js';
import { ContentListener } from './content.js';

const MANIFEST = 'META-INF/manifest.xml';

/** All the sheets of an ods file share one part, so it is read whole. */
export async function openOds(zip: Zip, limits: SheetLimits): Promise<Workbook> {
  if (zip.has(MANIFEST)) await refuseIfEncrypted(zip);
  const book = new HeldBook(limits);
  const content = new ContentListener(book);
  for await (const _ of streamXml(zip, 'content.xml', content));
  if (book.sheets.length === 0) throw notASheet(kinds.openDocument());
  const sheets = sheetsOf(book.sheets, limits);
  return { format: 'ods', sheets, epoch: content.epoch, assumptions: [], close: async () => {} };
}

function refuseIfEncrypted(zip: Zip): Promise<void> {
  return readXml(zip, MANIFEST, {
    open(element) {
      if (element === 'encryption-data') throw passwordProtected();
    },
  });
}
