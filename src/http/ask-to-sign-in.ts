import type { Context } from 'koa';
import { say } from '../base/message.js';
import { localAddress, pageBehind } from './local-address.js';
import { words } from './words.js';

export const SIGN_IN_PATH = '/sign-in';

// A script follows a redirect unseen, and would take the sign-in page for the answer that it asked for.
const SENT_BY_SCRIPTS = ['HQ-HX-Action', 'HX-Request', 'Tus-Resumable'];

/** Sends a visitor to the sign-in page, with the address to come back to as `next`. */
export function askToSignIn(ctx: Context): void {
  ctx.set('Cache-Control', 'no-store');
  if (SENT_BY_SCRIPTS.some((header) => ctx.get(header))) {
    ctx.status = 401;
    ctx.set('HX-Redirect', signInAddress(pageBehind(ctx) ?? ctx.path));
    ctx.body = say(words.signedOut());
  } else {
    const isRead = ctx.method === 'GET' || ctx.method === 'HEAD';
    ctx.status = isRead ? 302 : 303;
    ctx.redirect(signInAddress(isRead ? ctx.url : (pageBehind(ctx) ?? ctx.path)));
  }
}

const signInAddress = (next: string): string => `${SIGN_IN_PATH}?${new URLSearchParams({ next: localAddress(next) })}`;
