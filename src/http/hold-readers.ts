import type { Middleware } from 'koa';
import { forReader } from '../accounts/reader.js';
import { Refusal } from '../base/refusal.js';
import { ACTION_HEADER, ACTION_PARAM } from '../hx/wire.js';
import { userIfAny } from './identify.js';
import { words } from './words.js';

/** By path, the writes that touch only what is the user's own. */
export type OwnWrites = ReadonlyMap<string, 'all' | readonly string[]>;

/** Refuses a reader every request that could write, before its body is read. A new action is closed until listed. */
export function holdReaders(ownWrites: OwnWrites): Middleware {
  return (ctx, next) => {
    if (!userIfAny(ctx)?.isReader) return next();
    const allowed = ownWrites.get(ctx.path) ?? [];
    const action = ctx.get(ACTION_HEADER) || String(ctx.query[ACTION_PARAM]);
    const isRead = ctx.method === 'GET' || ctx.method === 'HEAD';
    if (isRead || allowed === 'all' || allowed.includes(action)) return forReader(next);
    throw new Refusal(words.readOnly(), 'forbidden');
  };
}
