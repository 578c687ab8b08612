// What the decorators have said of a class, gathered once.
import type { Schema } from '../forms/schema.js';
import type { Verb } from './attributes.js';
import type { Answer } from './types.js';

export interface ActionOptions<FormName> {
  /**
   * What draws this action's form: `'page'`, or a GET action, which gets the same values. Input that is
   * turned down then comes back as that form with its errors, instead of in the error dialog.
   */
  form?: FormName;
  /** Runs on every repeat and outside the store's transaction. For a write whose effect is a cookie. */
  repeatable?: boolean;
  /**
   * Lets the write wait in the browser's outbox while the link is down. Leave it off for anything that would come as
   * a surprise an hour later, such as deleting what others use.
   */
  mayWait?: boolean;
  /** Its success clears what the browser keeps for the user: the outbox, drafts and offline pages. */
  signsOut?: boolean;
}

export interface ActionSpec extends ActionOptions<string> {
  /** On the wire. */
  readonly name: string;
  /** The getters that lead from the view to the component that owns it. */
  readonly holders: readonly string[];
  readonly key: string;
  readonly verb: Verb | 'any';
  readonly schema: Schema | undefined;
  readonly method: (this: object, input: unknown) => Answer;
}

export interface Owner {
  readonly name: string;
  readonly prototype: object;
}

export interface Held {
  readonly Component: Owner;
  readonly prefix: boolean;
}

export const specs = new WeakMap<object, ActionSpec>();
export const holdings = new WeakMap<object, Held>();

/** A class's own and inherited members. Of two with one name, the override comes first. */
export function* membersOf({ prototype }: Owner): Generator<[name: string, member: PropertyDescriptor]> {
  for (let owner = prototype; owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    yield* Object.entries(Object.getOwnPropertyDescriptors(owner));
  }
}

export function componentsOf(Class: Owner): Map<string, Held> {
  const nearest = new Map([...membersOf(Class)].reverse());
  const held = [...nearest].map(([key, { get }]) => [key, get && holdings.get(get)] as const);
  return new Map(held.filter((entry): entry is [string, Held] => entry[1] !== undefined));
}

const gathered = new WeakMap<Owner, ReadonlyMap<string, ActionSpec | undefined>>();

/** A class's methods and its components' actions, by their names on the wire. One with no decorator has no spec. */
export function methodsOf(Class: Owner): ReadonlyMap<string, ActionSpec | undefined> {
  const known = gathered.get(Class);
  if (known) return known;
  const methods = new Map<string, ActionSpec | undefined>();
  for (const [name, { value }] of membersOf(Class)) {
    if (typeof value === 'function' && !methods.has(name)) methods.set(name, specs.get(value));
  }
  for (const [key, { Component, prefix }] of componentsOf(Class)) {
    for (const spec of methodsOf(Component).values()) {
      if (!spec) continue;
      const name = prefix ? `${key}.${spec.name}` : spec.name;
      if (methods.get(name)) throw new Error(`${Class.name} has two actions named "${name}". Give ${key} its prefix.`);
      methods.set(name, { ...spec, name, holders: [key, ...spec.holders] });
    }
  }
  gathered.set(Class, methods);
  return methods;
}

/** The GET action that `action` names as its `form`, among the same view's. */
export function drawerOf(action: ActionSpec, methods: ReadonlyMap<string, ActionSpec | undefined>): ActionSpec {
  const wanted = [...action.holders, action.form].join('.');
  const drawer = [...methods.values()].find((spec) => spec && [...spec.holders, spec.key].join('.') === wanted);
  if (drawer?.verb === 'get') return drawer;
  throw new Error(`The form of "${action.name}" must be drawn by a GET action, and "${action.form}" is none.`);
}
