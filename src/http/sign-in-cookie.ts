import type { Context } from 'koa';
import type { SignIn } from '../accounts/sign-ins.js';
import { publicUrl } from '../hx/index.js';

const NAME = 'ringnet_sign_in';
// Koa adds Secure to a reply over HTTPS, which a trusted proxy reports in X-Forwarded-Proto.
const attributes = () =>
  ({ httpOnly: true, sameSite: 'lax', overwrite: true, path: publicUrl('/').replace(/(?<=.)\/$/, '') }) as const;

export function setSignInCookie(ctx: Context, { token, expiresAt }: SignIn): void {
  ctx.cookies.set(NAME, token, { ...attributes(), expires: new Date(expiresAt) });
}

export const tokenInCookie = (ctx: Context): string | undefined => ctx.cookies.get(NAME);

export function clearSignInCookie(ctx: Context): void {
  ctx.cookies.set(NAME, null, attributes());
}
