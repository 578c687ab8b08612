import { domainWords } from '../base/catalogue.js';
import type { Wording } from '../base/message.js';

/** The encodings that a text file may be read in, by the labels of the Encoding Standard, with their usual names. */
export const ENCODINGS = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Western European (Windows-1252)',
  macintosh: 'Western European (Mac Roman)',
  'windows-1250': 'Central European (Windows-1250)',
  'iso-8859-2': 'Central European (ISO 8859-2)',
  'windows-1257': 'Baltic (Windows-1257)',
  'windows-1254': 'Turkish (Windows-1254)',
  'windows-1253': 'Greek (Windows-1253)',
  'iso-8859-7': 'Greek (ISO 8859-7)',
  'windows-1251': 'Cyrillic (Windows-1251)',
  'koi8-r': 'Cyrillic (KOI8-R)',
  'windows-1255': 'Hebrew (Windows-1255)',
  'windows-1256': 'Arabic (Windows-1256)',
  'windows-874': 'Thai (Windows-874)',
  gb18030: 'Simplified Chinese (GBK)',
  big5: 'Traditional Chinese (Big5)',
  shift_jis: 'Japanese (Shift JIS)',
  'euc-jp': 'Japanese (EUC-JP)',
  'euc-kr': 'Korean (EUC-KR)',
} as const;

export type Encoding = keyof typeof ENCODINGS;

const scripts = domainWords({
  'Western European': ['Western European ({code})', 'Europe occidentale ({code})'],
  'Central European': ['Central European ({code})', 'Europe centrale ({code})'],
  Baltic: ['Baltic ({code})', 'Balte ({code})'],
  Turkish: ['Turkish ({code})', 'Turc ({code})'],
  Greek: ['Greek ({code})', 'Grec ({code})'],
  Cyrillic: ['Cyrillic ({code})', 'Cyrillique ({code})'],
  Hebrew: ['Hebrew ({code})', 'Hébreu ({code})'],
  Arabic: ['Arabic ({code})', 'Arabe ({code})'],
  Thai: ['Thai ({code})', 'Thaï ({code})'],
  'Simplified Chinese': ['Simplified Chinese ({code})', 'Chinois simplifié ({code})'],
  'Traditional Chinese': ['Traditional Chinese ({code})', 'Chinois traditionnel ({code})'],
  Japanese: ['Japanese ({code})', 'Japonais ({code})'],
  Korean: ['Korean ({code})', 'Coréen ({code})'],
});

/** An encoding's name in every language. */
export function encodingName(encoding: Encoding): Wording {
  const [script, code = ''] = ENCODINGS[encoding].split(/ \(|\)/);
  return Object.entries(scripts).find(([name]) => name === script)?.[1]({ code }) ?? ENCODINGS[encoding];
}

const isEncoding = (label: string): label is Encoding => Object.hasOwn(ENCODINGS, label);

/** Labels that Windows users know, and the Encoding Standard lacks. */
const OTHER_LABELS: Readonly<Record<string, Encoding>> = {
  gbk: 'gb18030',
  cp936: 'gb18030',
  cp950: 'big5',
  cp932: 'shift_jis',
  cp949: 'euc-kr',
  cp874: 'windows-874',
  macroman: 'macintosh',
};

/** The encoding that goes by any of its labels, such as `latin1`, `GBK` or `cp1253`. */
export function encodingNamed(label: string): Encoding | undefined {
  const name = standardName(label) ?? label.trim().toLowerCase();
  if (isEncoding(name)) return name;
  return Object.hasOwn(OTHER_LABELS, name) ? OTHER_LABELS[name] : undefined;
}

function standardName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}
