import Router from '@koa/router';
import type { Context, Middleware } from 'koa';
import { strings } from '../html/markup.js';
import { ExactlyOnce } from '../once/exactly-once.js';
import { MemoryReceipts, type ReceiptStore } from '../once/receipts.js';
import { Streams, wantsStream } from '../push/streams.js';
import { scope, within } from '../scope.js';
import { ACTION_HEADER } from '../wire.js';
import { ENGLISH, type HxWords } from '../words.js';
import { checkLinks, checkView } from './check.js';
import { Dispatch, type DispatchOptions } from './dispatch.js';
import { methodsOf } from './members.js';
import type { HttpResponse } from './response.js';
import type { HxActionView, ViewClass } from './view.js';

/**
 * What all the views of a router share.
 * @example const options: HxRouterOptions = { dev: true, owner: (ctx) => ctx.state.userId };
 */
export interface HxRouterOptions extends DispatchOptions {
  /** Where replies to writes are kept. In memory unless given. */
  receipts?: ReceiptStore;
  /** Views that these link to, and that another router serves. */
  elsewhere?: readonly ViewClass[];
  /** Words in place of the layer's and the kit's own, for this request. */
  words?: (ctx: Context) => Partial<HxWords>;
}

const VARY = `${ACTION_HEADER}, HX-Request`;

/**
 * Serves views from a Koa app.
 *
 * @example
 * const views = new HxRouter({ dev: true }).mount(TodoView, todos).mount(ClockView);
 * new Koa().use(views.routes()).listen(3000);
 */
export class HxRouter {
  readonly #router = new Router();
  /** The paths that need no matching, which costs as much as all the rest of a small action. */
  readonly #fixed = new Map<string, (ctx: Context) => Promise<void>>();
  readonly #views: ViewClass[] = [];
  readonly #streams = new Streams();
  readonly #once: ExactlyOnce;

  constructor(private readonly options: HxRouterOptions = {}) {
    this.#once = new ExactlyOnce(options.receipts ?? new MemoryReceipts());
  }

  /** Serves `View` at its path. Each request constructs it with `args`, which is how services reach it. */
  mount<Args extends unknown[]>(View: ViewClass<HxActionView, Args>, ...args: Args): this {
    if (strings.areText) checkView(View);
    const route = { methods: methodsOf(View), options: this.options, once: this.#once };
    const { words, owner } = this.options;
    const serve = (ctx: Context) => this.#serve(ctx, () => new Dispatch(new View(...args), ctx, route).answer());
    const scoped = (ctx: Context) =>
      within({ words: { ...ENGLISH, ...words?.(ctx) }, owner: () => ownerIfAny(ctx, owner) }, () => serve(ctx));
    const handler = words || owner ? scoped : serve;
    const isFixed = /^[\w/-]+$/.test(View.path) && !this.#router.match(View.path, 'GET').route;
    if (isFixed) this.#fixed.set(View.path, handler);
    this.#router.all(View.path, handler);
    this.#views.push(View);
    return this;
  }

  routes(): Middleware {
    if (strings.areText) checkLinks(this.#views, this.options.elsewhere ?? []);
    const routed = this.#router.routes() as Middleware;
    const routes: Middleware = (ctx, next) => {
      const { path } = ctx.request;
      const handler = this.#fixed.get(path);
      if (!handler || ctx.newRouterPath) return routed(ctx, next);
      ctx.params ??= {};
      (ctx.request as any).params = ctx.params;
      ctx.routerPath = ctx._matchedRoute = path;
      return handler(ctx);
    };
    // Another Koa router that is given this to `use` looks for ours on it.
    return Object.assign(routes, routed);
  }

  get views(): readonly ViewClass[] {
    return this.#views;
  }

  async #serve(ctx: Context, answer: () => Promise<HttpResponse>): Promise<void> {
    const response = await answer();
    if (wantsStream(ctx, response)) return this.#streams.serve(ctx, scope().owner(), response, answer);
    if (ctx.method !== 'GET') this.#streams.nudge(scope().owner);
    send(ctx, response);
  }
}

// `owner` may count on a user, as it can in a write. A page that has none then keeps nothing in the browser.
function ownerIfAny(ctx: Context, owner: HxRouterOptions['owner']): string | undefined {
  try {
    return owner?.(ctx) ?? '';
  } catch {
    return undefined;
  }
}

function send(ctx: Context, { status, headers, body }: HttpResponse): void {
  const { res, response } = ctx;
  if (res.hasHeader('Vary')) ctx.vary(VARY);
  else res.setHeader('Vary', VARY);
  // Back and Forward must ask again, since actions have changed the page since it was fetched.
  if (!res.hasHeader('Cache-Control')) res.setHeader('Cache-Control', 'no-store');
  for (const name in headers) res.setHeader(name, headers[name] ?? '');
  response.status = status;
  response.body = body;
}
