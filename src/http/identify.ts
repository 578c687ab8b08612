import type { Context, Middleware } from 'koa';
import { Accounts } from '../accounts/accounts.js';
import { type SignIn, SignIns } from '../accounts/sign-ins.js';
import type { User } from '../accounts/user.js';
import { say } from '../base/message.js';
import { Refusal } from '../base/refusal.js';
import type { Database } from '../db/database.js';
import { askToSignIn, SIGN_IN_PATH } from './ask-to-sign-in.js';
import { objectionTo } from './local-only.js';
import { tokenInCookie } from './sign-in-cookie.js';
import { words } from './words.js';

const visitors = new WeakMap<Context, { user: User; signIn: SignIn | undefined }>();

/**
 * Lets a request on only if it has a user, or is for the sign-in page. While no account exists that is the local
 * user, and only this computer is answered. Whatever anyone may fetch is mounted before this.
 */
export function identify(db: Database): Middleware {
  const [accounts, signIns] = [new Accounts(db), new SignIns(db)];
  return async (ctx, next) => {
    const token = tokenInCookie(ctx);
    const signIn = token ? await signIns.find(token) : undefined;
    const user = signIn?.user ?? (await accounts.localUser());
    if (!user) return ctx.path === SIGN_IN_PATH ? next() : askToSignIn(ctx);

    const objection = user.isLocal ? objectionTo(ctx.req) : undefined;
    if (objection) {
      ctx.status = 403;
      ctx.body = say(objection);
      return;
    }
    visitors.set(ctx, { user, signIn });
    await next();
  };
}

/** Who sent this request. */
export function userOf(ctx: Context): User {
  const user = userIfAny(ctx);
  if (!user) throw new Refusal(words.signInFirst(), 'forbidden');
  return user;
}

/** For the sign-in page and what frames it, which are also shown to nobody. */
export const userIfAny = (ctx: Context): User | undefined => visitors.get(ctx)?.user;

/** The sign-in that this request came with. The local user has none. */
export function signInOf(ctx: Context): SignIn {
  const signIn = visitors.get(ctx)?.signIn;
  if (!signIn) throw new Refusal(words.notSignedIn(), 'forbidden');
  return signIn;
}
