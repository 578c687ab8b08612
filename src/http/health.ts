import { setTimeout as sleep } from 'node:timers/promises';
import type { Middleware } from 'koa';
import { sql } from 'kysely';
import type { Database } from '../db/database.js';

// A database on a machine that has lost its network neither answers nor refuses.
const PATIENCE_MS = 5000;

export function isAnswering(db: Database): Promise<boolean> {
  const answer = sql`select 1 from users limit 1`.execute(db).then(Boolean, () => false);
  return Promise.race([answer, sleep(PATIENCE_MS, false, { ref: false })]);
}

export function health(db: Database): Middleware {
  return async (ctx) => {
    const isWell = await isAnswering(db);
    ctx.set('Cache-Control', 'no-store');
    ctx.status = isWell ? 200 : 503;
    ctx.body = { status: isWell ? 'ok' : 'database unavailable' };
  };
}
