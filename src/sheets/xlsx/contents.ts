import { posix } from 'node:path';
import { unescape as percentDecoded } from 'node:querystring';
import { damaged, notASheet } from '../refusals.js';
import { damage, kinds } from '../words.js';
import type { Workbook } from '../workbook.js';
import { attribute, isTrue, readXml } from '../xml.js';
import type { Zip } from '../zip.js';
import { unescaped } from './stored-text.js';

interface Tab {
  readonly name: string;
  readonly hidden: boolean;
  /** A chart or macro tab has no cells to read. */
  readonly part: string | undefined;
}

interface Contents {
  readonly tabs: readonly Tab[];
  readonly epoch: Workbook['epoch'];
  /** The writer asks whoever opens the file to work out its formulas. */
  readonly awaitsCalculation: boolean;
  readonly stylesPart: string | undefined;
  readonly lacksStyles: boolean;
  readonly stringsPart: string | undefined;
}

interface Link {
  readonly id: string | undefined;
  readonly type: string;
  readonly part: string;
}

/** Follows the package's own links, since neither the names nor the order of its parts are fixed. */
export async function readContents(zip: Zip): Promise<Contents> {
  const workbookPart = partOfType(await linksOf(zip, ''), 'officeDocument') ?? 'xl/workbook.xml';
  const links = await linksOf(zip, workbookPart);
  const linksById = new Map(links.map((link) => [link.id, link]));
  const tabs: Tab[] = [];
  let epoch: Workbook['epoch'] = 1900;
  let awaitsCalculation = false;

  await readXml(zip, workbookPart, {
    open(element, attributes) {
      if (element === 'workbookPr' && isTrue(attributes.date1904)) epoch = 1904;
      if (element === 'calcPr') awaitsCalculation = isTrue(attributes.fullCalcOnLoad);
      if (element !== 'sheet') return;
      const { name = '', state = 'visible' } = attributes;
      const id = attribute(attributes, 'id');
      const link = linksById.get(id);
      if (id && !link) throw damaged(damage.sheetMissing({ name }));
      const part = link?.type === 'worksheet' ? link.part : undefined;
      tabs.push({ name: unescaped(name).replaceAll('\0', ''), hidden: /hidden/i.test(state), part });
    },
  });
  if (tabs.length === 0) throw notASheet(kinds.office());

  const ifPresent = (part: string): string | undefined => (zip.has(part) ? part : undefined);
  // Some writers link to styles and strings that they never write.
  const namedStyles = partOfType(links, 'styles');
  const stylesPart = ifPresent(namedStyles ?? '') ?? ifPresent('xl/styles.xml');
  const lacksStyles = namedStyles !== undefined && stylesPart === undefined;
  const stringsPart = ifPresent(partOfType(links, 'sharedStrings') ?? 'xl/sharedStrings.xml');
  return { tabs, epoch, awaitsCalculation, stylesPart, lacksStyles, stringsPart };
}

async function linksOf(zip: Zip, source: string): Promise<Link[]> {
  const { dir, base } = posix.parse(source);
  const listing = posix.join(dir, '_rels', `${base}.rels`);
  const links: Link[] = [];
  if (!zip.has(listing)) return links;
  await readXml(zip, listing, {
    open(element, { Id: id, Type: type = '', Target: target = '' }) {
      if (element !== 'Relationship') return;
      const part = posix.resolve('/', dir, target.replaceAll('\\', '/'));
      links.push({ id, type: posix.basename(type), part: zip.has(part) ? part : percentDecoded(part) });
    },
  });
  return links;
}

function partOfType(links: readonly Link[], type: string): string | undefined {
  return links.find((link) => link.type === type)?.part;
}
