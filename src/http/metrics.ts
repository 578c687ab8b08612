import { timingSafeEqual } from 'node:crypto';
import type { Context, Middleware } from 'koa';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { digest } from '../accounts/digest.js';
import { Refusal } from '../base/refusal.js';
import type { Database } from '../db/database.js';
import { isAnswering } from './health.js';
import { userOf } from './identify.js';
import { words } from './words.js';

const PATH = '/metrics';

let ofProcess: Registry | undefined;

/** What this server has answered, and the state of the whole install, in Prometheus's format. */
export class Metrics {
  // English: help for operators, in a format that has no languages.
  readonly #requests = new Histogram({
    name: 'ringnet_http_request_duration_seconds',
    help: 'Time until the reply starts',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.25, 1, 2.5, 10],
    registers: [],
  });

  constructor(
    private readonly db: Database,
    private readonly token: string | undefined,
  ) {}

  /** Times every request, and answers a scraper that has the token. It needs no sign-in, and so no database. */
  beforeSignIn(): Middleware {
    return async (ctx, next) => {
      if (ctx.path === PATH && /^bearer /i.test(ctx.get('Authorization'))) return this.#answerScraper(ctx);
      const start = performance.now();
      await next();
      // A stream's length says nothing of the server's speed.
      if (ctx.type === 'text/event-stream') return;
      // A route's pattern, never its path, or every mission and mistyped address would add a series.
      const route = String(ctx._matchedRoute ?? (ctx.path.startsWith('/transfers') ? '/transfers' : 'other'));
      this.#requests.observe({ method: ctx.method, route, status: ctx.status }, (performance.now() - start) / 1000);
    };
  }

  afterSignIn(): Middleware {
    return (ctx, next) => {
      if (ctx.path !== PATH) return next();
      const { isAdmin, isLocal } = userOf(ctx);
      if (!isAdmin && !isLocal) throw new Refusal(words.metricsAreForAdmins(), 'forbidden');
      return this.#answer(ctx);
    };
  }

  async #answerScraper(ctx: Context): Promise<void> {
    const sent = ctx.get('Authorization').slice('bearer '.length).trim();
    if (this.token && timingSafeEqual(Buffer.from(digest(sent)), Buffer.from(digest(this.token)))) {
      return this.#answer(ctx);
    }
    ctx.status = 401;
    ctx.set('WWW-Authenticate', 'Bearer');
  }

  async #answer(ctx: Context): Promise<void> {
    // Not until someone asks, since these keep a timer running.
    if (!ofProcess) {
      ofProcess = new Registry();
      collectDefaultMetrics({ register: ofProcess });
    }
    const registry = Registry.merge([ofProcess, await ofInstall(this.db)]);
    registry.registerMetric(this.#requests);
    ctx.set({ 'Cache-Control': 'no-store', 'Content-Type': registry.contentType });
    ctx.body = await registry.metrics();
  }
}

// English: help for operators, in a format that has no languages.
async function ofInstall(db: Database): Promise<Registry> {
  const registry = new Registry();
  const gauge = (name: string, help: string, ...labelNames: string[]): Gauge =>
    new Gauge({ name: `ringnet_${name}`, help, labelNames, registers: [registry] });
  const isUp = await isAnswering(db);
  gauge('database_up', 'Whether the database answers').set(Number(isUp));
  if (!isUp) return registry;

  const count = db.fn.countAll<number>().as('count');
  const jobs = gauge('jobs', 'Jobs that are waiting or running', 'lane');
  for (const lane of ['quick', 'long']) jobs.set({ lane }, 0);
  for (const row of await db.selectFrom('jobs').select(['lane', count]).groupBy('lane').execute()) {
    jobs.set({ lane: row.lane }, row.count);
  }
  const uploads = gauge('uploads', 'Uploaded sheets that are kept', 'status');
  for (const row of await db.selectFrom('uploads').select(['status', count]).groupBy('status').execute()) {
    uploads.set({ status: row.status }, row.count);
  }
  return registry;
}
