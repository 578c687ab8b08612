import { Refusal } from '../../base/refusal.js';
import { checkLineCount } from '../csv/line-count.js';
import { checkWholeFileSize, type SheetLimits } from '../limits.js';
import { refuseKnownKind } from '../signature.js';
import { kinds, words } from '../words.js';
import type { OpenOptions, Workbook } from '../workbook.js';
import { chooseEncoding, decoded, roughEncoding, type Text, type TextBook } from './encoding.js';

const SAMPLE_LENGTH = 128 * 1024;
/** Databases export these two under the name `.xls`. */
const XML_2003 = /^\s*<.*<(\w+:)?Workbook\s[^<>]*urn:schemas-microsoft-com:office:spreadsheet/s;
const HTML =
  /^\s*(<[?!][^>]*>\s*)*<(!doctype html|html|head|body|meta|title|link|style|script|div|table|h[1-6]|p|b|br|font|span|center|form)[\s>/]/i;

const OTHER_TEXT = [
  [/^MIME-Version:/i, kinds.webArchive()],
  [/^\s*<\?xml/, kinds.xml()],
  [/^\s*(\[\s*)?\{\s*"/, kinds.json()],
] as const;

export async function openText(
  file: string,
  { size, head }: { size: number; head: Buffer },
  limits: SheetLimits,
  options: OpenOptions,
): Promise<Workbook> {
  // What is too large is refused first, since choosing an encoding takes all of the file.
  const read = await readerFor(await textOf(file, roughEncoding(head)), size, limits);
  const { name, assumptions } = await chooseEncoding(file, head, options.encoding);
  const book = await read(await textOf(file, name), limits);
  return { ...book, encoding: { name, guessed: assumptions.length > 0 }, assumptions, close: async () => {} };
}

type Reader = (text: Text, limits: SheetLimits) => TextBook | Promise<TextBook>;

async function readerFor({ sample, chunks }: Text, size: number, limits: SheetLimits): Promise<Reader> {
  if (sample.trim() === '') throw new Refusal(words.empty());
  if (XML_2003.test(sample)) {
    checkWholeFileSize(size, 'Excel 2003 XML', limits);
    return (await import('./xml-2003.js')).readXml2003;
  }
  if (HTML.test(sample)) {
    checkWholeFileSize(size, 'HTML', limits);
    return (await import('./html.js')).readHtml;
  }
  refuseKnownKind(sample, OTHER_TEXT);
  const { readCsv, SEPARATOR_LINE } = await import('../csv/open.js');
  await checkLineCount(chunks(), limits, SEPARATOR_LINE.test(sample) ? 0 : 1);
  return readCsv;
}

async function textOf(file: string, encoding: string): Promise<Text> {
  const chunks = (): AsyncIterable<string> => decoded(file, encoding);
  let sample = '';
  for await (const chunk of chunks()) {
    sample += chunk;
    if (sample.length >= SAMPLE_LENGTH) break;
  }
  return { sample, chunks };
}
