import type { Middleware } from 'koa';
import { sql } from 'kysely';
import type { Database } from '../db/database.js';

export function health(db: Database): Middleware {
  return async (ctx) => {
    const isWell = await sql`select 1 from users limit 1`.execute(db).then(Boolean, () => false);
    ctx.set('Cache-Control', 'no-store');
    ctx.status = isWell ? 200 : 503;
    ctx.body = { status: isWell ? 'ok' : 'database unavailable' };
  };
}
