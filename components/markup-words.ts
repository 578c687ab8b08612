import { escapeHtml } from '@kitajs/html';
import { compile } from '../src/base/catalogue.js';
import type { Complete, Entries, Values, Wrappers } from '../src/base/catalogue-types.js';
import { language } from '../src/base/language.js';
import { say, type Wording } from '../src/base/message.js';
import { htmlOf, raw } from '../src/hx/html/markup.js';

export type MarkupWords<C extends Entries> = {
  readonly [Key in keyof C]: (values: Values<C[Key][number]> & Wrappers<C[Key][number], JSX.Element>) => JSX.Element;
};

type Value = Wording | number | boolean | ((safeText: JSX.Element) => JSX.Element);

/** For a sentence with a link or emphasis in it. Each `<tag>` is a parameter that wraps its text. Values are escaped. */
export function markupWords<const C extends Entries>(entries: C & NoInfer<Complete<C>>): MarkupWords<C>;
export function markupWords(entries: Entries): Record<string, (values: Record<string, Value>) => JSX.Element> {
  return compile(
    entries,
    (writers) => (values: Record<string, Value>) =>
      raw(
        writers[language()](Object.fromEntries(Object.entries(values).map(([name, value]) => [name, asMarkup(value)]))),
      ),
    true,
  );
}

function asMarkup(value: Value): string | number | boolean | ((chunks: string[]) => string) {
  if (typeof value === 'function') return (chunks) => String(htmlOf(value(raw(chunks.join('')))));
  return typeof value === 'number' || typeof value === 'boolean' ? value : escapeHtml(say(value));
}
