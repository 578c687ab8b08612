import { IntlMessageFormat } from 'intl-messageformat';
import type { Complete, Entries, Entry, HasValues, Values } from './catalogue-types.js';
import { type Language, LOCALES, language } from './language.js';
import { type Message, say, type Wording } from './message.js';

type Value = Wording | number | boolean | ((chunks: string[]) => string);
type Given = Readonly<Record<string, Value>>;
type Writer = (values?: Given) => string;

/** Text with no parameters has a literal type, which tells `xss-scan` that it needs no `safe`. */
export type PageWords<C extends Entries> = {
  readonly [Key in keyof C]: HasValues<C[Key][number]> extends true
    ? (values: Values<C[Key][number]>) => string
    : () => C[Key][number];
};

export type DomainWords<C extends Entries> = {
  readonly [Key in keyof C]: HasValues<C[Key][number]> extends true
    ? (values: Values<C[Key][number]>) => Message
    : () => Message;
};

/** For components and views. Each entry gives a string in the reader's language, so call it while drawing. */
export function pageWords<const C extends Entries>(entries: C & NoInfer<Complete<C>>): PageWords<C>;
export function pageWords(entries: Entries): Record<string, Writer> {
  return compile(entries, (writers) => (values) => writers[language()](values));
}

/** For the domain. Each entry gives a `Message`, which holds every language. */
export function domainWords<const C extends Entries>(entries: C & NoInfer<Complete<C>>): DomainWords<C>;
export function domainWords(entries: Entries): Record<string, (values?: Given) => Message> {
  return compile(entries, ({ en, fr }) => (values?: Given) => ({
    message: en(values),
    translations: { fr: fr(values) },
  }));
}

export function compile<T>(
  entries: Entries,
  use: (writers: Record<Language, Writer>) => T,
  hasTags = false,
): Record<string, T> {
  const writers = ([en, fr]: Entry) => ({ en: writer(en, 'en', hasTags), fr: writer(typeset(fr), 'fr', hasTags) });
  return Object.fromEntries(Object.entries(entries).map(([key, entry]) => [key, use(writers(entry))]));
}

/** French is typed with plain spaces and apostrophes, since the right ones cannot be told from them in an editor. */
const typeset = (french: string): string =>
  french
    .replaceAll("'", '’')
    .replace(/ (?=:(?!:)|[»%])/g, '\u00a0')
    .replaceAll('« ', '«\u00a0');

function writer(text: string, reader: Language, hasTags: boolean): Writer {
  if (!hasTags && !text.includes('{')) return () => text;
  let format: IntlMessageFormat | undefined;
  // ICU would print these with a decimal point in any language.
  const bare = (name: string): boolean => reader === 'fr' && !text.includes(`{${name},`);
  // A list draws the same few messages for each of its items, and ICU takes longer over one than the item's markup does.
  const pieces = text.split(/\{(\w+)\}/);
  const onlyFillsIn = !hasTags && !pieces.some((piece) => piece.includes('{'));
  const counted: string[] = [];
  const inIcu = (plain: Record<string, Exclude<Value, Message>>): string => {
    // In ICU an apostrophe before a brace escapes it. Here it is only an apostrophe.
    format ??= new IntlMessageFormat(text.replaceAll("'", "''"), LOCALES[reader], undefined, { ignoreTag: !hasTags });
    return String(format.format<string>(plain));
  };
  return (values) => {
    const plain: Record<string, Exclude<Value, Message>> = {};
    for (const name in values) {
      const value = values[name] ?? '';
      if (typeof value === 'object') plain[name] = say(value, reader);
      else plain[name] = typeof value === 'number' && bare(name) ? String(value).replace('.', ',') : value;
    }
    if (onlyFillsIn) return pieces.reduce((said, piece, index) => said + (index % 2 ? (plain[piece] ?? '') : piece));
    const { count } = plain;
    if (!isSmallCount(count) || Object.keys(plain).length > 1) return inIcu(plain);
    counted[count] ??= inIcu(plain);
    return counted[count];
  };
}

const isSmallCount = (value: unknown): value is number =>
  Number.isInteger(value) && Number(value) >= 0 && Number(value) < 100;
