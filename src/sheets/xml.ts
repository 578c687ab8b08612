import { SaxesParser } from 'saxes';
import { cellTooLong, checkHeldSize, type SheetLimits } from './limits.js';
import { damaged } from './refusals.js';
import { damage } from './words.js';
import type { Zip } from './zip.js';

export type Attributes = Readonly<Record<string, string>>;

/** Elements are named without their namespace prefix, which each writer chooses for itself. */
export interface XmlListener {
  open(element: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(element: string): void;
}

const DEEPEST = 200;
const LONGEST_MARKUP = 4 * 1024 * 1024;

/** Parses a part whose content the listener will keep in memory. */
export async function readXml(zip: Zip, part: string, listener: XmlListener): Promise<void> {
  checkHeldSize(zip.sizeOf(part), zip.limits);
  for await (const _ of streamXml(zip, part, listener));
}

/** Parses a part, pausing after each chunk so that the caller can take what the listener has gathered. */
export async function* streamXml(zip: Zip, part: string, listener: XmlListener): AsyncGenerator<void> {
  const parser = new XmlParser(listener, zip.limits);
  for await (const text of zip.text(part)) {
    parser.write(text);
    yield;
  }
  parser.end();
}

/** A streaming parser that refuses what is malformed, and holds only a bounded amount. */
export class XmlParser {
  readonly #saxes = new SaxesParser<{ xmlns: false; position: false }>({ xmlns: false, position: false });
  #depth = 0;
  #sinceElement = 0;

  constructor(
    listener: XmlListener,
    private readonly limits: SheetLimits,
  ) {
    this.#saxes.on('opentag', ({ name, attributes }) => {
      if (++this.#depth > DEEPEST) throw damaged(damage.tooDeep());
      this.#sinceElement = 0;
      listener.open(localName(name), attributes);
    });
    this.#saxes.on('closetag', ({ name }) => {
      this.#depth--;
      listener.close?.(localName(name));
    });
    this.#saxes.on('text', (text) => listener.text?.(text));
    this.#saxes.on('cdata', (text) => listener.text?.(text));
    this.#saxes.on('error', ({ message }) => {
      // English: the parser's own words.
      // Database exports leave control characters in text, where they do no harm to the structure.
      if (!message.startsWith('disallowed character.')) throw damaged(damage.malformed());
    });
  }

  write(text: string): void {
    // The parser holds on to everything since the last element.
    if (this.#sinceElement > LONGEST_MARKUP + this.limits.cellLength) throw cellTooLong(this.limits);
    this.#sinceElement += text.length;
    this.#saxes.write(text);
  }

  end(): void {
    this.#saxes.close();
  }
}

/** The value of an attribute, whatever its namespace prefix. */
export function attribute(attributes: Attributes, name: string): string | undefined {
  for (const key in attributes) if (key.endsWith(name) && localName(key) === name) return attributes[key];
  return undefined;
}

/** A count of repeats or of cells spanned, which is 1 unless stated. */
export function countIn(attributes: Attributes, name: string): number {
  return Math.max(Number.parseInt(attribute(attributes, name) ?? '1', 10) || 1, 1);
}

export const isTrue = (value: string | undefined): boolean => value === '1' || value?.toLowerCase() === 'true';

const localName = (name: string): string => (name.length < 3 ? name : name.slice(name.indexOf(':') + 1));
