import { inLanguage, LOCALES, language } from '../../src/base/language.js';
import { words } from './words.js';

/** A plain link, in the language that it leads to. */
export function LanguageSwitch(): JSX.Element {
  const other = language() === 'en' ? 'fr' : 'en';
  const name = inLanguage(other, words.languageName);
  return (
    <a
      class="language-switch"
      href={`/language/${other}`}
      lang={LOCALES[other]}
      aria-label={`${other}: ${name}`}
      title={name}
    >
      {other}
    </a>
  );
}
