// Reads the parameters of an ICU message from its text, so that the compiler checks each use and each translation.
import type { Wording } from './message.js';

export type Entry = readonly [english: string, french: string];

export type Entries = Readonly<Record<string, Entry>>;

type Parameter<Name, Value> = { name: Name; value: Value };

type Argument<Rest> = Rest extends `${infer Inside}}${string}`
  ? Inside extends `${infer Name}, ${infer Format}`
    ? Parameter<Name, Format extends `select,${string}` ? string | boolean : number>
    : Parameter<Inside, Wording | number>
  : Parameter<'a closing brace', never>;

// Every brace leads from text into an argument, or from an argument into text.
type IsInText<Passed, Was> = Passed extends `${string}}${infer Rest}`
  ? IsInText<Rest, Was extends true ? false : true>
  : Was;

type Arguments<Text, Was = true, Found = never> = Text extends `${infer Passed}{${infer Rest}`
  ? IsInText<Passed, Was> extends true
    ? Arguments<Rest, false, Found | Argument<Rest>>
    : Arguments<Rest, true, Found>
  : Found;

type Tags<Text> = Text extends `${string}</${infer Name}>${infer Rest}` ? Name | Tags<Rest> : never;

type Names<Text> =
  Arguments<Text> extends infer All ? (All extends Parameter<infer Name, unknown> ? Name : never) : never;

// A parameter that is both shown and counted must be a number.
type ValueOf<All, Name> = (All extends Parameter<Name, infer Value> ? (value: Value) => void : never) extends (
  value: infer Every,
) => void
  ? Every
  : never;

export type Values<Text> = { readonly [Name in Names<Text> & string]: ValueOf<Arguments<Text>, Name> };

export type Wrappers<Text, Markup> = { readonly [Name in Tags<Text> & string]: (safeText: Markup) => Markup };

export type HasValues<Text> = [Names<Text>] extends [never] ? false : true;

type Lost<E extends Entry> = Exclude<Names<E[0]> | Tags<E[0]>, Names<E[1]> | Tags<E[1]>>;

/** The French may need more than the English, such as a gender, but may leave nothing out. */
export type Complete<C extends Entries> = {
  readonly [Key in keyof C]: [Lost<C[Key]>] extends [never] ? unknown : { theFrenchLacks: Lost<C[Key]> };
};
