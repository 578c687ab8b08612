import type { Context, Middleware } from 'koa';
import { inLanguage, LANGUAGES, type Language } from '../base/language.js';

const COOKIE = 'ringnet_language';
const YEAR_MS = 365 * 24 * 60 * 60 * 1000;

const known = (name: unknown): Language | undefined => LANGUAGES.find((language) => language === name);

/** Runs the rest of a request in the language chosen with the switch, or else in the browser's. */
export function chooseLanguage(): Middleware {
  return (ctx, next) => inLanguage(known(ctx.cookies.get(COOKIE)) ?? preferredBy(ctx), next);
}

function preferredBy(ctx: Context): Language {
  const header = ctx.get('Accept-Language');
  // Negotiating takes longer than drawing a small fragment.
  if (!/fr/i.test(header)) return 'en';
  return known(ctx.acceptsLanguages(...LANGUAGES)) ?? 'en';
}

export function rememberLanguage(ctx: Context, language: Language): void {
  ctx.cookies.set(COOKIE, language, { sameSite: 'lax', maxAge: YEAR_MS, overwrite: true });
}
