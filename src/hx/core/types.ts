// How the compiler gets from a view's methods to the calls that its templates may make.

import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { BoundForm, FormOptions } from '../forms/form.js';
import type { FieldName } from '../forms/paths.js';
import type { Schema } from '../forms/schema.js';
import type { ActionAttributes, CallOptions } from './attributes.js';
import type { HxError } from './error.js';
import type { Region } from './region.js';
import type { Reply } from './reply.js';
import type { Refused, Strict } from './strict.js';

declare const sent: unique symbol;

declare const reads: unique symbol;

export type Answer = Reply | Promise<Reply>;

/**
 * The reply of a GET action that a link leads to, or that draws a form. A decorator cannot change a method's type, so
 * this is how the compiler tells such an action from a write. Any reply is one.
 * @example showNotes({ itemId }: Input<typeof OneItem>): Read { return reply(<Notes itemId={itemId} />); }
 */
export interface Read extends Reply {
  readonly [reads]?: true;
}

export type IsRead<Method> = Method extends (...input: never) => infer Result
  ? PropertyKey extends keyof Awaited<Result>
    ? false
    : typeof reads extends keyof Awaited<Result>
      ? true
      : false
  : false;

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

type KeyOf<Values> = Values extends unknown ? keyof Values & string : never;

type Travelling<Value> = Value extends Date | Blob | bigint | Map<any, any> | Set<any> | ((...input: any) => unknown)
  ? Refused<'only text, numbers, booleans, lists and plain objects can travel in a page'>
  : Value extends string | number | boolean | null | undefined
    ? Value
    : Value extends readonly (readonly unknown[])[]
      ? Refused<'a list of lists cannot travel in a page: make each row an object'>
      : string extends keyof Value
        ? Refused<'a record cannot travel in a page: make it a list of objects'>
        : { [Key in keyof Value]: Travelling<Value[Key]> };

/** The values that a template writes into the page. */
type Given<Values> = Strict<{ [Key in keyof Values]: Travelling<Values[Key]> }, Values>;

/** `values` may be left out when none of them is required. */
export type Arguments<Values, Options> =
  Record<never, never> extends Values ? [values?: Values, options?: Options] : [values: Values, options?: Options];

/**
 * One of a view's `actions`, by the values that it takes.
 * @example const Delete = ({ action }: { action: ActionCall<{ id: number }> }) => <button {...action({ id: 7 })} />;
 */
export interface ActionCall<in out Values, in out Name extends string = FieldName<Values>, out Mark = unknown> {
  /**
   * The attributes that make an element call the action.
   * @example <button {...actions.deleteItem({ itemId }, { confirm: 'Delete it?' })}>Delete</button>
   */
  (...call: Arguments<Given<Values>, CallOptions>): ActionAttributes & Mark;
  /**
   * A form for the action. Its fields supply whichever values are not given here.
   * @example const { Form, Field } = formFor(actions.editItem.form({ itemId }));
   */
  form(values?: Partial<Given<Values>>, options?: FormOptions): BoundForm<Name, Values>;
  /**
   * The address of a GET action, for a link or an image.
   * @example <a href={actions.exportCsv.url({ mission })}>CSV</a>
   */
  url(
    this: Strict<Refused<'only a GET action that returns Read has an address'>, unknown>,
    ...call: Arguments<Given<Values>, never>
  ): string;
  /**
   * An error to throw, which sends the action's form back with `message` at `field`.
   * @example throw this.actions.addUser.invalid('That name is taken.', 'name');
   */
  invalid(message: string, field?: Name): HxError;
  /** Never there. JSX reserves the name, so this keeps an action that was not called from being spread. */
  readonly key?: Strict<'call the action, then spread what it gives', undefined>;
}

/**
 * An action that has an address too.
 * @example const Link = ({ action }: { action: ReadCall<{ id: number }> }) => <a href={action.url({ id: 7 })}>7</a>;
 */
export interface ReadCall<in out Values, in out Name extends string = FieldName<Values>>
  extends ActionCall<Values, Name, OfARead>,
    OfARead {
  url(...call: Arguments<Given<Values>, never>): string;
}

/** Marks such an action, and each call of it. */
export interface OfARead {
  readonly 'is a GET action that returns Read': true;
}

/**
 * An action as a component asks for it, by its schema or its values, so that it need not import the view.
 * @example interface Props { actions: { editItem: Action<typeof EditItem>; clear: Action } }
 */
export type Action<T = NoValues> = ActionCall<T extends Schema ? Sent<T> : T>;

/**
 * The same, for a component that links to the action.
 * @example interface Props { actions: { exportCsv: ReadAction<typeof Filters> } }
 */
export type ReadAction<T = NoValues> = ReadCall<T extends Schema ? Sent<T> : T>;

export interface NotAnAction {
  readonly 'an action is a method that returns a Reply': true;
}

export type ActionOf<Member> = Member extends (...input: infer Parameters) => Answer
  ? IsRead<Member> extends true
    ? ReadCall<ValuesOf<Parameters>>
    : ActionCall<ValuesOf<Parameters>>
  : Member extends Held
    ? Member['actions']
    : NotAnAction;

/** A component, by its shape. */
export interface Held {
  readonly actions: unknown;
  region(name: string): Region;
}

type ParamsIn<Path> = Path extends `${string}:${infer Rest}`
  ? Rest extends `${infer Name}/${infer Later}`
    ? Head<Name> | ParamsIn<Later>
    : Head<Rest>
  : never;
type Head<Text> = Text extends `${infer Name}${'.' | '-'}${infer Later}` ? Head<Name> | ParamsIn<Later> : Text & string;

/** The values for a path's `:parameters`, as the rest of a call's arguments. */
export type PathArguments<Path> = Strict<
  [ParamsIn<Path>] extends [never] ? [] : [params: Record<ParamsIn<Path>, string | number>],
  [params?: Readonly<Record<string, unknown>>]
>;

export type WithPath<Path> = { readonly path: Path } & Strict<
  string extends Path ? Refused<'declare it as static readonly path'> : unknown,
  unknown
>;

/** Holds when a method's parameter is its schema's output: no wider, no narrower. */
export type Agrees<Parameters extends unknown[], Output> = [Parameters[0], KeyOf<Parameters[0]>] extends [
  Output,
  KeyOf<Output>,
]
  ? unknown
  : { 'the parameter must be Input<typeof Schema>': Output };
