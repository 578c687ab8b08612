import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Schema } from '../forms/schema.js';
import type { Verb } from './attributes.js';
import type { Agrees, Answer } from './types.js';

export interface ActionOptions<FormName> {
  /**
   * What draws this action's form: `'page'`, or a GET action, which gets the same values. Input that is
   * turned down then comes back as that form with its errors, instead of in the error dialog.
   */
  form?: FormName;
  /** Runs on every repeat and outside the store's transaction. For a write whose effect is a cookie. */
  repeatable?: boolean;
}

export interface ActionSpec extends ActionOptions<string> {
  readonly name: string;
  readonly verb: Verb | 'any';
  readonly schema: Schema | undefined;
  readonly method: (this: object, input: unknown) => Answer;
}

type Context<View, FormName extends string> = ClassMethodDecoratorContext<View> & {
  name: string;
  static: false;
  private: false;
} & ([FormName] extends [keyof View] ? unknown : { 'the view has no method named': FormName });

const specs = new WeakMap<object, ActionSpec>();

/**
 * Marks a method as an action, which the `HQ-HX-Action` header can select. Form, query, path and file values
 * reach it parsed by `schema`; a parameter that disagrees with the schema does not compile.
 *
 * @example
 * \@hxAction('post', EditItem)
 * async editItem({ itemId, newValue }: Input<typeof EditItem>): Promise<Reply> {
 *   return reply(<TodoItem item={await this.todos.rename(itemId, newValue)} />);
 * }
 */
export function hxAction<S extends Schema, const FormName extends string = never>(
  verb: Verb | 'any',
  schema: S,
  options?: ActionOptions<FormName>,
): <View, Method extends (input: StandardSchemaV1.InferOutput<S>) => Answer>(
  method: Method & Agrees<Parameters<Method>, StandardSchemaV1.InferOutput<S>>,
  context: Context<View, FormName>,
) => void;
export function hxAction(
  verb: Verb | 'any',
  schema?: undefined,
  options?: ActionOptions<never>,
): <View>(method: () => Answer, context: Context<View, never>) => void;
export function hxAction(verb: Verb | 'any', schema?: Schema, options?: ActionOptions<string>) {
  return (method: ActionSpec['method'], { name }: { name: string }): void => {
    if (typeof method !== 'function') {
      throw new Error('@hxAction is a standard decorator for methods. Turn "experimentalDecorators" off.');
    }
    specs.set(method, { ...options, name, verb, schema, method });
  };
}

/** A class's methods by name, inherited ones included. Those with no decorator have no spec. */
export function methodsOf(View: { prototype: object }): Map<string, ActionSpec | undefined> {
  const methods = new Map<string, ActionSpec | undefined>();
  for (let owner = View.prototype; owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (typeof value === 'function' && !methods.has(name)) methods.set(name, specs.get(value));
    }
  }
  return methods;
}
