import { AsyncLocalStorage } from 'node:async_hooks';

export const LANGUAGES = ['en', 'fr'] as const;

export type Language = (typeof LANGUAGES)[number];

/** For `Intl` and for a page's `lang`. */
export const LOCALES = { en: 'en', fr: 'fr-CA' } as const satisfies Record<Language, string>;

const current = new AsyncLocalStorage<Language>();

/** The reader's language. Outside a request, as in a command or a job, it is English. */
export const language = (): Language => current.getStore() ?? 'en';

export const inLanguage = <T>(chosen: Language, work: () => T): T => current.run(chosen, work);

/** Makes something costly, such as an `Intl` formatter, once for each language. The result gives the reader's. */
export function perLanguage<T>(make: (locale: string, language: Language) => T): () => T {
  const made: Partial<Record<Language, T>> = {};
  return () => {
    const reader = language();
    made[reader] ??= make(LOCALES[reader], reader);
    return made[reader];
  };
}
