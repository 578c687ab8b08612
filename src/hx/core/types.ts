// How the compiler gets from a view's methods to the calls that its templates may make.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { BoundForm, FormOptions } from '../forms/form.js';
import type { Schema } from '../forms/schema.js';
import type { ActionAttributes, CallOptions } from './attributes.js';
import type { HxError } from './error.js';
import type { Reply } from './reply.js';

declare const sent: unique symbol;

export type Answer = Reply | Promise<Reply>;

/**
 * The parameter of an action: its schema's output. It also remembers what callers have to send.
 * @example async editItem({ itemId, newValue }: Input<typeof EditItem>): Promise<Reply>
 */
export type Input<S extends Schema> = StandardSchemaV1.InferOutput<S> & { readonly [sent]?: Sent<S> };

// A field that coerces accepts `unknown`, which would let any value through. Its output type stands in.
type Sent<S extends Schema, In = StandardSchemaV1.InferInput<S>, Out = StandardSchemaV1.InferOutput<S>> = {
  [K in keyof In]: unknown extends In[K] ? Out[K & keyof Out] : In[K];
};

/**
 * The values of an action that has no schema.
 * @example const clear: ActionCall<NoValues> = actions.clear;
 */
export interface NoValues {
  readonly [sent]?: never;
}

export type ValuesOf<Parameters extends unknown[]> = Parameters extends []
  ? NoValues
  : typeof sent extends keyof NonNullable<Parameters[0]>
    ? NonNullable<NonNullable<Parameters[0]>[typeof sent]>
    : NonNullable<Parameters[0]>;

export type FieldName<Values> = Values extends unknown ? keyof Values & string : never;

/** `values` may be left out when none of them is required. */
export type Arguments<Values, Options> =
  Record<never, never> extends Values ? [values?: Values, options?: Options] : [values: Values, options?: Options];

/**
 * One of a view's `actions`, by the values that it takes.
 * @example const Delete = ({ action }: { action: ActionCall<{ id: number }> }) => <button {...action({ id: 7 })} />;
 */
export interface ActionCall<in out Values, in out Name extends string = FieldName<Values>> {
  /**
   * The attributes that make an element call the action.
   * @example <button {...actions.deleteItem({ itemId }, { confirm: 'Delete it?' })}>Delete</button>
   */
  (...call: Arguments<Values, CallOptions>): ActionAttributes;
  /**
   * A form for the action. Its fields supply whichever values are not given here.
   * @example const { Form, Field } = formFor(actions.editItem.form({ itemId }));
   */
  form(values?: Partial<Values>, options?: FormOptions): BoundForm<Name>;
  /**
   * The address of a GET action, for a link or an image.
   * @example <a href={actions.exportCsv.url({ mission })}>CSV</a>
   */
  url(...call: Arguments<Values, never>): string;
  /**
   * An error to throw, which sends the action's form back with `message` at `field`.
   * @example throw this.actions.addUser.invalid('That name is taken.', 'name');
   */
  invalid(message: string, field?: Name): HxError;
}

/**
 * An action as a component asks for it, by its schema or its values, so that it need not import the view.
 * @example interface Props { actions: { editItem: Action<typeof EditItem>; clear: Action } }
 */
export type Action<T = NoValues> = ActionCall<T extends Schema ? Sent<T> : T>;

export interface NotAnAction {
  readonly 'an action is a method that returns a Reply': true;
}

export type ActionOf<Member> = Member extends (...input: infer Parameters) => Answer
  ? ActionCall<ValuesOf<Parameters>>
  : NotAnAction;

/** Holds when a method's parameter is its schema's output: no wider, no narrower. */
export type Agrees<Parameters extends unknown[], Output> = [Parameters[0], FieldName<Parameters[0]>] extends [
  Output,
  FieldName<Output>,
]
  ? unknown
  : { 'the parameter must be Input<typeof Schema>': Output };
