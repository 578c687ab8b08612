import { inLanguage, type Language, language } from './language.js';

export type Translations = { readonly [L in Exclude<Language, 'en'>]?: string };

/**
 * Something that the domain says, before it knows who will read it. It is plain data, so it crosses threads and is
 * stored as it is. Whatever has these fields is one: a `Refusal`, an import's issue, or one stored with English only.
 */
export interface Message {
  /** In English, as JSON, CSV, logs and the command line give it. */
  readonly message: string;
  readonly translations?: Translations | undefined;
}

/** A string reads the same in every language: a name, a user's text. */
export type Wording = string | Message;

/** In the reader's language. */
export function say(wording: Wording, reader: Language = language()): string {
  if (typeof wording === 'string') return wording;
  return (reader !== 'en' && wording.translations?.[reader]) || wording.message;
}

export const english = (wording: Wording): string => say(wording, 'en');

/** Only the fields of a message, to spread into an issue or to send out of a thread. */
export function asMessage(wording: Wording): Message {
  if (typeof wording === 'string') return { message: wording };
  const { message, translations } = wording;
  return translations ? { message, translations } : { message };
}

/** A message from code that writes in the reader's language, which is run once for each. */
export const inEveryLanguage = (write: () => string): Message => ({
  message: inLanguage('en', write),
  translations: { fr: inLanguage('fr', write) },
});

export function joined(parts: readonly Wording[], separator: Wording = ' '): Message {
  const join = (reader: Language): string => parts.map((part) => say(part, reader)).join(say(separator, reader));
  return { message: join('en'), translations: { fr: join('fr') } };
}

/** For a zod check, which then speaks the reader's language: `z.string().min(1, saying(words.enterName()))`. */
export const saying = (wording: Wording): { error: () => string } => ({ error: () => say(wording) });

/** For a table's `translations` column, beside the column that holds the English. */
export function translationsColumn(wording: Wording): string | null {
  return typeof wording === 'string' || !wording.translations ? null : JSON.stringify(wording.translations);
}

export function storedMessage(message: string, translationsColumn: string | null): Message {
  return translationsColumn === null ? { message } : { message, translations: JSON.parse(translationsColumn) };
}
