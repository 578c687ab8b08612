import type { SheetLimits } from '../limits.js';
import { notASheet, passwordProtected } from '../refusals.js';
import { finishedRows, inBatches } from '../rows.js';
import type { Sheet, Workbook } from '../workbook.js';
import { readXml, streamXml } from '../xml.js';
import type { Zip } from '../zip.js';
import { ContentListener } from './content.js';

const MANIFEST = 'META-INF/manifest.xml';

/** All the sheets of an ods file share one part, so it is read whole. */
export async function openOds(zip: Zip, limits: SheetLimits): Promise<Workbook> {
  if (zip.has(MANIFEST)) await refuseIfEncrypted(zip);
  const content = new ContentListener(limits);
  for await (const _ of streamXml(zip, 'content.xml', content));
  if (content.tables.length === 0) throw notASheet('an OpenDocument text or presentation');

  const sheets = content.tables.map(
    ({ name, hidden, rows, merges }, index): Sheet => ({
      number: index + 1,
      name,
      hidden,
      rows: () => finishedRows(inBatches(rows), limits, merges),
    }),
  );
  return { format: 'ods', sheets, epoch: content.epoch, assumptions: [], close: async () => {} };
}

function refuseIfEncrypted(zip: Zip): Promise<void> {
  return readXml(zip, MANIFEST, {
    open(element) {
      if (element === 'encryption-data') throw passwordProtected();
    },
  });
}
