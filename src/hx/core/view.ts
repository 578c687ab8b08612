import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Context } from 'koa';
import { parseFields } from '../forms/body.js';
import { parseInput } from '../forms/input.js';
import type { Schema } from '../forms/schema.js';
import { jsx } from '../jsx-runtime.js';
import { bindActions, fillPath } from './actions.js';
import { type ActionAttributes, attributesFor, type CallOptions, type Verb } from './attributes.js';
import { type HxError, InvalidInput, NO_QUERY } from './error.js';
import type { Reply } from './reply.js';
import type { ActionOf, PathArguments, WithPath } from './types.js';

type Awaitable<T> = T | Promise<T>;

/**
 * The actions of a view, as its templates call them.
 * @example function Toolbar({ actions }: { actions: Actions<TodoView> })
 */
export type Actions<View, Inherited extends PropertyKey = keyof HxActionView> = Omit<
  { readonly [Name in keyof View]: ActionOf<View[Name]> },
  Inherited
>;

export interface ViewClass<View extends HxActionView = HxActionView, Args extends unknown[] = never> {
  new (...args: Args): View;
  readonly path: string;
}

/** What a view knows of the one request that it lives for. */
export interface Visit {
  readonly ctx: Context;
  readonly dev: boolean;
}

export let attach: (view: HxActionView, visit: Visit) => void;

/**
 * One page, and the actions on it. Each request gets a new instance.
 *
 * @example
 * class ClockView extends HxActionView {
 *   static readonly path = '/clock';
 *
 *   page() {
 *     return <button {...this.actions.tell()}>What time is it?</button>;
 *   }
 *
 *   \@hxAction('get')
 *   tell(): Reply {
 *     return reply(<time safe>{new Date().toISOString()}</time>);
 *   }
 * }
 */
export abstract class HxActionView {
  #visit: Visit | undefined;

  static {
    attach = (view, visit) => {
      view.#visit = visit;
    };
  }

  /** Runs before the page and before every action. To stop the request, throw an `HxError` or return a reply. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a guard that only throws returns nothing
  guard(): Awaitable<Reply | void> {}

  /** The answer to a GET that names no action. */
  abstract page(): Awaitable<JSX.Element | Reply>;

  /** Makes a whole page of an action's fragment, for a browser that opens the action directly. */
  frame(fragment: JSX.Element): JSX.Element {
    return fragment;
  }

  /** The page for a failure that a browser meets directly, where there is no error dialog. */
  errorPage(error: HxError): JSX.Element {
    return this.frame(jsx('p', { role: 'alert', safe: true, children: error.message }));
  }

  /** Wraps every action, for mixins. `answer` resolves once the action's writes are committed. */
  aroundAction<T>(answer: () => Promise<T>): Promise<T> {
    return answer();
  }

  get actions(): Actions<this> {
    return bindActions(this.constructor as ViewClass, this.ctx.params) as Actions<this>;
  }

  /** Calls an action by a name that the compiler cannot check. */
  uncheckedAction(verb: Verb, name: string, values?: object, options?: CallOptions): ActionAttributes {
    return attributesFor({ name, verb, url: this.url, values }, options);
  }

  /**
   * The request's path and query values, for `page` and `guard`. Values that fail the schema answer 422.
   * An action's request has its page's path, but not its query.
   */
  parse<S extends Schema>(schema: S): Promise<StandardSchemaV1.InferOutput<S>> {
    const values = { ...parseFields(this.ctx.querystring), ...this.ctx.params };
    const parsed = parseInput(schema, values);
    if (!this.dev || this.ctx.state.hxAction === undefined) return parsed;
    return parsed.catch((error: unknown) => {
      if (!(error instanceof InvalidInput) || error.problems.every(({ field }) => !field || field in values))
        throw error;
      throw new InvalidInput([
        ...error.problems,
        { field: undefined, message: `${NO_QUERY} Put the value in the path.` },
      ]);
    });
  }

  /** The address of this view's page. */
  get url(): string {
    return fillPath((this.constructor as ViewClass).path, this.ctx.params);
  }

  get ctx(): Context {
    return this.#current.ctx;
  }

  /** Whether the router runs in dev mode. */
  get dev(): boolean {
    return this.#current.dev;
  }

  get #current(): Visit {
    if (!this.#visit) throw new Error('A view meets its request after it is constructed. Use a getter or a method.');
    return this.#visit;
  }
}

/**
 * The actions of another view, with values for its path if it takes any.
 * @example <button {...actionsOf(AccountView).signOut()}>Sign out</button>
 */
export function actionsOf<View extends HxActionView, Path extends string = string>(
  View: ViewClass<View> & WithPath<Path>,
  ...[params]: NoInfer<PathArguments<Path>>
): Actions<View> {
  return bindActions(View, params ?? {}) as Actions<View>;
}

/**
 * The address of a view's page.
 * @example <a href={urlOf(MissionView, { missionId })}>Open</a>
 */
export function urlOf<Path extends string>(
  View: ViewClass & WithPath<Path>,
  ...[params]: NoInfer<PathArguments<Path>>
): string {
  return fillPath(View.path, params ?? {});
}
