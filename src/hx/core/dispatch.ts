import { randomUUID } from 'node:crypto';
import { inspect } from 'node:util';
import type { Context } from 'koa';
import { type BodyOptions, parseFields, withBody } from '../forms/body.js';
import { parseInput } from '../forms/input.js';
import { answerForm, involvesForm } from '../forms/request.js';
import type { RawValues } from '../forms/values.js';
import { htmlOf } from '../html/markup.js';
import type { ExactlyOnce } from '../once/exactly-once.js';
import { requireSameOwner } from '../once/owner.js';
import {
  ACTION_HEADER,
  ACTION_PARAM,
  AGE_HEADER,
  FORM_FIELD,
  KEY_FIELD,
  KEY_HEADER,
  METHOD_PARAM,
  VALIDATE_HEADER,
} from '../wire.js';
import type { HxComponent } from './component.js';
import { refuseCrossSite } from './cross-site.js';
import { HxError } from './error.js';
import { errorHeaders, expected, type FailureOptions, unexpected } from './failure.js';
import { type ActionSpec, drawerOf } from './members.js';
import { partsOf, Reply } from './reply.js';
import { fragmentResponse, type HttpResponse, htmlResponse, pageResponse } from './response.js';
import { attach, type HxActionView } from './view.js';

export interface DispatchOptions extends BodyOptions, FailureOptions {
  /** Shows stack traces, and lets `HxDebugMixin` work. */
  dev?: boolean;
  /** Whose request this is. One user's idempotency keys never match another's. */
  owner?: (ctx: Context) => string;
}

export interface Route {
  readonly methods: ReadonlyMap<string, ActionSpec | undefined>;
  readonly options: DispatchOptions;
  readonly once: ExactlyOnce;
}

/** One request's way through a view: guard, choose the action, parse, run, respond. The one error boundary. */
export class Dispatch {
  readonly #query: RawValues;
  readonly #name: string | undefined;
  readonly #verb: string;
  /** False for a browser that navigates or submits by itself, and so needs whole pages. */
  readonly #wantsFragment: boolean;

  constructor(
    private readonly view: HxActionView,
    private readonly ctx: Context,
    private readonly route: Route,
  ) {
    attach(view, { ctx, dev: route.options.dev ?? false });
    const { request } = ctx;
    this.#query = parseFields(request.querystring);
    const header = request.get(ACTION_HEADER);
    this.#name = header || this.#query[ACTION_PARAM]?.toString();
    this.#wantsFragment = header !== '' || request.get('HX-Request') !== '';
    const method = request.method === 'POST' ? String(this.#query[METHOD_PARAM] ?? 'POST') : request.method;
    this.#verb = method === 'HEAD' ? 'get' : method.toLowerCase();
    ctx.state.hxAction = this.#name;
  }

  async answer(): Promise<HttpResponse> {
    try {
      const guarded = this.view.guard();
      const stop = guarded && (await guarded);
      if (stop) return await this.#respond(stop);
      if (this.#name === undefined) return await this.#page();
      requireSameOwner(this.ctx);
      const action = this.#choose(this.#name);
      for (const component of this.#holdersOf(action)) {
        const refusal = await component.guard();
        if (refusal) return await this.#respond(refusal);
      }
      return await this.view.aroundAction(() => this.#receive(action));
    } catch (error) {
      return this.#fail(error);
    }
  }

  async #page(): Promise<HttpResponse> {
    if (this.#verb !== 'get') throw forbidden(`A ${this.ctx.method} request needs an ${ACTION_HEADER} header.`);
    const page = await this.view.page();
    return page instanceof Reply ? this.#respond(page) : htmlResponse(await htmlOf(page));
  }

  #choose(name: string): ActionSpec {
    const { methods } = this.route;
    const method = methods.has(name) ? name : name.replace(/_([a-z\d])/g, (_, letter) => letter.toUpperCase());
    const action = methods.get(method);
    if (!methods.has(method)) throw forbidden(`This page has no action named "${name}".`);
    if (!action) throw forbidden(`"${name}" is not an action: it has no @hxAction decorator.`);
    if (action.verb !== 'any' && action.verb !== this.#verb) {
      throw forbidden(`The action "${name}" takes ${action.verb.toUpperCase()}, not ${this.#verb.toUpperCase()}.`);
    }
    if (action.verb !== 'get') refuseCrossSite(this.ctx);
    return action;
  }

  /** The components from the view down to the one that owns `action`. */
  #holdersOf({ holders }: ActionSpec): HxComponent[] {
    let holder: any = this.view;
    return holders.map((key) => (holder = holder[key]));
  }

  #receive(action: ActionSpec): Promise<HttpResponse> {
    const { ctx, route } = this;
    const isWrite = action.verb !== 'get' && !action.repeatable;
    const run = (values: RawValues) => (isWrite ? this.#write(action, values) : this.#run(action, values));
    const handle = (body?: RawValues): Promise<HttpResponse> => {
      const values = Object.assign(this.#query, body, ctx.params);
      const checked = ctx.request.get(VALIDATE_HEADER);
      if (!involvesForm(action, values, checked)) return run(values);
      const draw = (sent: RawValues) => this.#drawForm(action, sent);
      return answerForm({ action, values, url: this.view.url, checked, options: route.options, run, draw });
    };
    return this.#verb === 'get' ? handle() : withBody(ctx, route.options, handle);
  }

  #write(action: ActionSpec, sent: RawValues): Promise<HttpResponse> {
    const { [KEY_FIELD]: keyField, [FORM_FIELD]: _form, [ACTION_PARAM]: _action, ...values } = sent;
    const key = this.ctx.get(KEY_HEADER) || String(keyField || randomUUID());
    const owner = this.route.options.owner?.(this.ctx) ?? '';
    const write = {
      owner,
      key,
      action: `${this.view.url} ${action.name}`,
      values,
      age: Number(this.ctx.get(AGE_HEADER)),
    };
    return this.route.once.run(write, () => this.#run(action, values));
  }

  async #run(action: ActionSpec, values: RawValues): Promise<HttpResponse> {
    return this.#respond(await this.#call(action, action.schema && (await parseInput(action.schema, values))));
  }

  #call(action: ActionSpec, input: unknown): Reply | Promise<Reply> {
    return action.method.call(this.#holdersOf(action).at(-1) ?? this.view, input);
  }

  #respond(reply: Reply): Promise<HttpResponse> {
    if (this.#wantsFragment) return fragmentResponse(reply);
    const frame = (html: JSX.Element): JSX.Element => this.view.frame(html);
    return pageResponse(reply, { isWrite: this.#verb !== 'get', pageUrl: this.view.url, frame });
  }

  async #drawForm(action: ActionSpec, values: RawValues): Promise<string | undefined> {
    if ((action.form ?? 'page') === 'page') {
      const page = await this.view.page();
      return page instanceof Reply ? undefined : htmlOf(page);
    }
    const drawer = drawerOf(action, this.route.methods);
    const input = drawer.schema && (await parseInput(drawer.schema, values));
    const html = (await partsOf(await this.#call(drawer, input)).html) ?? '';
    return htmlOf(this.#wantsFragment ? html : this.view.frame(html));
  }

  async #fail(thrown: unknown): Promise<HttpResponse> {
    const { options } = this.route;
    const known = expected(thrown, options);
    const error = known ?? unexpected({ error: thrown, action: this.#name, ctx: this.ctx }, options);
    const details = !known && options.dev ? inspect(thrown) : undefined;
    const headers = errorHeaders(error, this.#name, details !== undefined);
    const page = this.#wantsFragment || details ? undefined : await this.#errorPage(error);
    const type = `text/${page === undefined ? 'plain' : 'html'}; charset=utf-8`;
    const body = page ?? (details ? `${error.message}\n\n${details}` : error.message);
    return { status: error.status, headers: { ...headers, 'Content-Type': type }, body };
  }

  // Whatever broke the request may break the layout too. Plain text is the last resort.
  async #errorPage(error: HxError): Promise<string | undefined> {
    try {
      return await htmlOf(this.view.errorPage(error));
    } catch {
      return undefined;
    }
  }
}

const forbidden = (reason: string): HxError => new HxError(reason, { status: 403 });
