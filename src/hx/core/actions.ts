import { BoundForm, type FormOptions } from '../forms/form.js';
import { fieldsOf } from '../forms/schema.js';
import { fromPage, valuesToSend } from '../forms/values.js';
import { type ActionAttributes, attributesFor, type Call, type CallOptions, plainUrl } from './attributes.js';
import { InvalidInput } from './error.js';
import { type ActionSpec, componentsOf, methodsOf, type Owner } from './members.js';

export type PathValues = Readonly<Record<string, unknown>>;

interface Routed extends Owner {
  readonly path: string;
}

/** Fills each `:name` in a view's path. */
export function fillPath(path: string, values: PathValues): string {
  return path.replace(/:(\w+)/g, (_, name: string) => {
    if (values[name] === undefined) throw new Error(`The path ${path} needs a value for "${name}".`);
    return encodeURIComponent(String(values[name]));
  });
}

/** What `make` gives for each action of a class, with a component's under its getter's name. */
export function treeOf(Class: Owner, make: (spec: ActionSpec) => object): Record<string, object> {
  const branchOf = (Owner: Owner): Record<string, any> => ({
    ...Object.fromEntries(
      [...methodsOf(Owner)].flatMap(([key, spec]) => (spec ? [] : [[key, undecorated(Owner, key)]])),
    ),
    ...Object.fromEntries([...componentsOf(Owner)].map(([key, { Component }]) => [key, branchOf(Component)])),
  });
  const tree = branchOf(Class);
  for (const spec of methodsOf(Class).values()) {
    if (spec) spec.holders.reduce((branch, key) => branch[key], tree)[spec.key] = make(spec);
  }
  return tree;
}

const MOST_KEPT = 100;
const built = new WeakMap<Routed, Map<string, object>>();

/** The object behind `view.actions`. Requests for one address share it. */
export function bindActions(View: Routed, params: PathValues): object {
  const kept = built.get(View) ?? new Map<string, object>();
  const key = View.path.includes(':') ? JSON.stringify(params) : '';
  let actions = kept.get(key);
  if (!actions) {
    const fixed = { ...params };
    actions = treeOf(View, (spec) => buildAction(View.path, spec, fixed));
    if (kept.size >= MOST_KEPT) kept.clear();
    built.set(View, kept.set(key, actions));
  }
  return actions;
}

function buildAction(path: string, spec: ActionSpec, params: PathValues): object {
  const { name, schema } = spec;
  const verb = spec.verb === 'any' ? 'post' : spec.verb;
  const inPath = [...path.matchAll(/:(\w+)/g)].map(([, param = '']) => param);
  const call = (given?: object): Call => ({
    name,
    verb,
    declared: spec,
    url: inPath.length > 0 ? fillPath(path, { ...params, ...given }) : path,
    values: given && schema && valuesToSend(schema, given as PathValues),
  });
  const attributesOf = (values?: PathValues, options?: CallOptions): ActionAttributes => {
    const attributes = attributesFor(call(values), options);
    for (const key in values) {
      if (values[key] !== fromPage) continue;
      attributes['hq-hx-from-page'] = `${attributes['hq-hx-from-page'] ?? ''} ${key}`.trim();
    }
    return attributes;
  };
  return Object.assign(attributesOf, {
    form(values?: PathValues, options: FormOptions = {}) {
      const keys = inPath.map((param) => String(values?.[param] ?? params[param]));
      return new BoundForm(call(values), schema ? fieldsOf(schema) : new Map(), options, keys);
    },
    url(values?: object) {
      if (spec.verb === 'get' || spec.verb === 'any') return plainUrl({ ...call(values), verb: 'get' });
      throw new Error(`"${name}" takes ${verb.toUpperCase()}, so a link cannot call it. Use an ActionButton.`);
    },
    invalid: (message: string, field?: string) => new InvalidInput([{ field, message }]),
  });
}

// A decorator cannot change a method's type, so the compiler cannot tell that this one is missing.
function undecorated(Owner: Owner, method: string): object {
  const fail = (): never => {
    throw new Error(`${Owner.name}.${method} is used as an action, but has no @hxAction decorator.`);
  };
  return Object.assign(fail, { form: fail, url: fail, invalid: fail });
}
