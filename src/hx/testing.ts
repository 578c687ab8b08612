import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import type Koa from 'koa';
import { fillPath, type PathValues, treeOf } from './core/actions.js';
import type { HxComponent } from './core/component.js';
import { methodsOf } from './core/members.js';
import type { Answer, Arguments, Held, ValuesOf } from './core/types.js';
import type { HxActionView, ViewClass } from './core/view.js';
import { ACTION_HEADER, ERROR_HEADER, type ErrorReport, entriesOf, KEY_HEADER } from './wire.js';

/**
 * For one request, or for all of a client.
 * @example const options: TestOptions = { params: { missionId: 1 }, headers: { Cookie: signIn } };
 */
export interface TestOptions {
  headers?: Record<string, string>;
  /** Values for the view's path. */
  params?: PathValues;
}

/**
 * What the server answered.
 * @example const changed = ({ swaps }: TestReply) => swaps.map(({ id }) => id);
 */
export interface TestReply {
  status: number;
  headers: Headers;
  /** The whole body. */
  html: string;
  /** Out-of-band swaps, in order. */
  swaps: { id: string; style: string; html: string }[];
  events: Record<string, unknown>;
  error: ErrorReport | undefined;
}

/**
 * A view's page and actions, as a test calls them.
 * @example const add = (todos: TestClient<TodoView>) => todos.actions.createNewItem({ name: 'Rinse nets' });
 */
export interface TestClient<View> {
  page(query?: object): Promise<TestReply>;
  actions: TestActions<View, keyof HxActionView>;
  /** Sends what the compiler would refuse, to test how bad input is met. */
  unchecked(name: string, values?: object, options?: TestOptions): Promise<TestReply>;
}

type TestActions<Owner, Inherited> = {
  [Name in Exclude<keyof Owner, Inherited> as Owner[Name] extends Held | ((...input: any) => Answer)
    ? Name
    : never]: Owner[Name] extends (...input: infer Parameters) => Answer
    ? (...call: Arguments<ValuesOf<Parameters>, TestOptions>) => Promise<TestReply>
    : TestActions<Owner[Name], keyof HxComponent>;
};

/**
 * Calls a view's actions as the browser would, on a Koa app or a running server's URL.
 *
 * @example
 * const todos = testClient(TodoView, app);
 * const { status, html } = await todos.actions.editItem({ itemId: 1, newValue: 'Rinse nets' });
 */
export function testClient<View extends HxActionView>(
  View: ViewClass<View>,
  server: Koa | string,
  defaults: TestOptions = {},
): TestClient<View> {
  const methods = methodsOf(View);

  async function call(name: string | undefined, values: object = {}, options: TestOptions = {}): Promise<TestReply> {
    const verb = name === undefined ? 'get' : (methods.get(name)?.verb ?? 'any');
    const path = fillPath(View.path, { ...defaults.params, ...options.params, ...values });
    const inQuery = verb === 'get' || verb === 'delete';
    const headers = {
      ...(name && { [ACTION_HEADER]: name, 'HX-Request': 'true' }),
      ...(verb !== 'get' && { [KEY_HEADER]: randomUUID() }),
      ...defaults.headers,
      ...options.headers,
    };
    const method = verb === 'any' ? 'POST' : verb.toUpperCase();
    const address = inQuery ? `${path}?${encode(values)}` : path;
    return withOrigin(server, async (origin) =>
      read(
        await fetch(origin + address, { method, headers, body: inQuery ? null : encode(values), redirect: 'manual' }),
      ),
    );
  }

  const actions = [...methods].filter(([, spec]) => spec).map(([name]) => [name, call.bind(null, name)]);
  const tree = treeOf(View, ({ name }) => call.bind(null, name));
  return {
    page: (query) => call(undefined, query),
    actions: { ...tree, ...Object.fromEntries(actions) },
    unchecked: call,
  };
}

function encode(values: object): URLSearchParams | FormData {
  const isFile = (value: unknown): boolean => value instanceof Blob;
  if (!Object.values(values).flat().some(isFile)) return new URLSearchParams(entriesOf(values));
  const form = new FormData();
  for (const [name, value] of Object.entries(values)) {
    const items = [value].flat();
    if (items.some(isFile)) for (const file of items) form.append(name, file);
    else for (const entry of entriesOf({ [name]: value })) form.append(...entry);
  }
  return form;
}

async function withOrigin<T>(server: Koa | string, use: (origin: string) => Promise<T>): Promise<T> {
  if (typeof server === 'string') return use(server);
  const listener = server.listen(0, '127.0.0.1');
  await once(listener, 'listening');
  try {
    return await use(`http://127.0.0.1:${(listener.address() as AddressInfo).port}`);
  } finally {
    listener.close().closeAllConnections();
  }
}

async function read(response: Response): Promise<TestReply> {
  const { status, headers } = response;
  const html = await response.text();
  const partials = html.matchAll(/<hx-partial hx-target="#(.+?)" hx-swap="(\w+)">(.*?)<\/hx-partial>/gs);
  return {
    status,
    headers,
    html,
    swaps: [...partials].map(([, id = '', style = '', html = '']) => ({ id, style, html })),
    events: JSON.parse(headers.get('HX-Trigger') ?? '{}'),
    error: JSON.parse(headers.get(ERROR_HEADER) ?? 'null') ?? undefined,
  };
}
