import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Schema } from '../forms/schema.js';
import type { Verb } from './attributes.js';
import { type ActionOptions, type ActionSpec, specs } from './members.js';
import type { Refused, Strict } from './strict.js';
import type { Agrees, Answer, IsRead } from './types.js';

type Context<View, FormName extends string> = ClassMethodDecoratorContext<View> & {
  name: string;
  static: false;
  private: false;
} & ([FormName] extends ['page'] ? unknown : Draws<View, FormName>);

type Draws<View, Name> = Name extends keyof View
  ? Strict<
      IsRead<View[Name]> extends true ? unknown : Refused<'a form is drawn by a GET action that returns Read'>,
      unknown
    >
  : Name extends `${infer Key extends keyof View & string}.${infer Rest}`
    ? Draws<View[Key], Rest>
    : { 'the view has no method named': Name };

type Suits<Method, Sent> = Sent extends 'get' | 'any'
  ? unknown
  : IsRead<Method> extends true
    ? Refused<'a write returns Reply, not Read'>
    : unknown;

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
export function hxAction<
  S extends Schema,
  const FormName extends string = never,
  Sent extends Verb | 'any' = Verb | 'any',
>(
  verb: Sent,
  schema: S,
  options?: ActionOptions<FormName>,
): <View, Method extends (input: StandardSchemaV1.InferOutput<S>) => Answer>(
  method: Method & Agrees<Parameters<Method>, StandardSchemaV1.InferOutput<S>> & Suits<Method, Sent>,
  context: Context<View, FormName>,
) => void;
export function hxAction<Sent extends Verb | 'any'>(
  verb: Sent,
  schema?: undefined,
  options?: ActionOptions<never>,
): <View, Method extends () => Answer>(method: Method & Suits<Method, Sent>, context: Context<View, never>) => void;
export function hxAction(verb: Verb | 'any', schema?: Schema, options?: ActionOptions<string>) {
  return (method: ActionSpec['method'], { name }: { name: string }): void => {
    if (typeof method !== 'function') {
      throw new Error('@hxAction is a standard decorator for methods. Turn "experimentalDecorators" off.');
    }
    specs.set(method, { ...options, name, key: name, holders: [], verb, schema, method });
  };
}
