import { BoundForm, type FormOptions, type Rejection } from '../forms/form.js';
import { fieldsOf } from '../forms/schema.js';
import { attributesFor, type Call, type CallOptions, plainUrl } from './attributes.js';
import { type ActionSpec, methodsOf } from './decorator.js';
import { InvalidInput } from './error.js';

export type PathValues = Readonly<Record<string, unknown>>;

interface Routed {
  readonly name: string;
  readonly path: string;
  readonly prototype: object;
}

/** Fills each `:name` in a view's path. */
export function fillPath(path: string, values: PathValues): string {
  return path.replace(/:(\w+)/g, (_, name: string) => {
    if (values[name] === undefined) throw new Error(`The path ${path} needs a value for "${name}".`);
    return encodeURIComponent(String(values[name]));
  });
}

const shared = new WeakMap<Routed, object>();

/** The object behind `view.actions`. All requests share one, unless it depends on the path or a rejected form. */
export function bindActions(View: Routed, params: PathValues, rejection?: Rejection): object {
  if (rejection || View.path.includes(':')) return buildActions(View, params, rejection);
  const actions = shared.get(View) ?? buildActions(View, params);
  shared.set(View, actions);
  return actions;
}

function buildActions(View: Routed, params: PathValues, rejection?: Rejection): object {
  const actions: Record<string, object> = {};
  for (const [name, spec] of methodsOf(View)) {
    actions[name] = spec ? buildAction(View.path, spec, params, rejection) : undecorated(`${View.name}.${name}`);
  }
  return actions;
}

function buildAction(path: string, spec: ActionSpec, params: PathValues, rejection?: Rejection): object {
  const { name, schema } = spec;
  const verb = spec.verb === 'any' ? 'post' : spec.verb;
  const hasParams = path.includes(':');
  const call = (values?: object): Call => ({
    name,
    verb,
    url: hasParams ? fillPath(path, { ...params, ...values }) : path,
    values,
  });
  return Object.assign((values?: object, options?: CallOptions) => attributesFor(call(values), options), {
    form: (values?: object, options: FormOptions = {}) =>
      new BoundForm(call(values), schema ? fieldsOf(schema) : new Map(), options, rejection),
    url(values?: object) {
      if (spec.verb === 'get' || spec.verb === 'any') return plainUrl({ ...call(values), verb: 'get' });
      throw new Error(`"${name}" takes ${verb.toUpperCase()}, so a link cannot call it. Use an ActionButton.`);
    },
    invalid: (message: string, field?: string) => new InvalidInput([{ field, message }]),
  });
}

// A decorator cannot change a method's type, so the compiler cannot tell that this one is missing.
function undecorated(method: string): object {
  const fail = (): never => {
    throw new Error(`${method} is used as an action, but has no @hxAction decorator.`);
  };
  return Object.assign(fail, { form: fail, url: fail, invalid: fail });
}
