// What a browser has kept, or is watching, belongs to the user whose page it was.
import { createHash } from 'node:crypto';
import type { Context } from 'koa';
import { HxError } from '../core/error.js';
import { scope, words } from '../scope.js';
import { OWNER_HEADER } from '../wire.js';

/** Stands for the request's user in a page. The owner itself may be a secret, such as a session's id. */
export function ownerTag(): string | undefined {
  const { owner, basePath } = scope();
  const whose = owner();
  return whose === undefined ? whose : createHash('sha256').update(`${basePath} ${whose}`).digest('hex').slice(0, 24);
}

/** The answer repeats the header, which tells it from a captive portal's. */
export function requireSameOwner(ctx: Context): void {
  const claimed = ctx.get(OWNER_HEADER);
  if (!claimed) return;
  if (claimed !== ownerTag()) throw new HxError(words().otherUser, { status: 401 });
  ctx.set(OWNER_HEADER, claimed);
}
