// The types of a form's field names, and of what each field may be given.
import type { Strict } from '../core/strict.js';

type Leaf = string | number | boolean | bigint | Date | Blob | null | undefined;

/** `name`, `net.mesh` and `nets.0.mesh`. */
export type FieldName<Values, Depth extends unknown[] = []> = Values extends unknown
  ? { [Key in keyof Values & string]: Key | Within<Key, Values[Key], Depth> }[keyof Values & string]
  : never;

type Within<Key extends string, Value, Depth extends unknown[]> = Depth['length'] extends 3
  ? never
  : Value extends Leaf
    ? never
    : Value extends readonly (infer Row)[]
      ? Within<`${Key}.${number}`, Row, Depth>
      : `${Key}.${FieldName<Value, [...Depth, 0]>}`;

/** The names of the groups that repeat. */
export type RowsName<Name extends string, All = Name> = Name extends unknown
  ? [Extract<All, `${Name}.${number}.${string}`>] extends [never]
    ? never
    : Name
  : never;

/**
 * The type of one field among a form's values.
 * @example type Mesh = FieldValue<{ nets: { mesh: number }[] }, 'nets.0.mesh'>;
 */
export type FieldValue<Values, Name> = unknown extends Values ? unknown : ValueAt<Values, Name>;

type ValueAt<Values, Name> = Values extends readonly (infer Row)[]
  ? Name extends `${number}.${infer Rest}`
    ? ValueAt<Row, Rest>
    : never
  : Name extends keyof Values
    ? Values[Name]
    : Name extends `${infer Key extends keyof Values & string}.${infer Rest}`
      ? ValueAt<Values[Key], Rest>
      : never;

type Loosely<Value> = Value extends Leaf
  ? Value
  : Value extends readonly (infer Row)[]
    ? readonly Loosely<Row>[]
    : { readonly [Key in keyof Value]?: Loosely<Value[Key]> | null | undefined };

/** What a form's fields hold at first. */
export type Initial<Name extends string, Values> = unknown extends Values
  ? Partial<Record<Name, unknown>>
  : Strict<Loosely<Values>, Partial<Record<Name, unknown>>>;

/** What may be offered for a field whose value is `Value`. Blank leaves it out. */
export type Offered<Value> = unknown extends Value ? string | number : Strict<Single<Value> | '', string | number>;

type Single<Value> = Value extends readonly (infer Item)[]
  ? Single<Item>
  : Value extends boolean
    ? `${Value}`
    : Extract<Value, string | number>;
