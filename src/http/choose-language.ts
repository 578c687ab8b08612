import type { Context, Middleware } from 'koa';
import { inLanguage, LANGUAGES, type Language } from '../base/language.js';
import { ACTION_PARAM } from '../hx/wire.js';
import { localAddress, pageBehind } from './local-address.js';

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

/** Answers `/language/:language`. It remembers the choice, and goes back to the page that the link was on. */
export function switchLanguage(): Middleware {
  return (ctx, next) => {
    const language = known(ctx.params.language);
    if (!language) return next();
    ctx.cookies.set(COOKIE, language, { sameSite: 'lax', maxAge: YEAR_MS, overwrite: true });
    ctx.set('Cache-Control', 'no-store');
    const page = localAddress(pageBehind(ctx));
    // A form that was posted without JavaScript leaves its action in the address, where a GET would be refused.
    return ctx.redirect(page.includes(ACTION_PARAM) ? page.replace(/\?.*/, '') : page);
  };
}
