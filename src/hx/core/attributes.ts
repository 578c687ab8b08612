import { ACTION_PARAM, entriesOf, METHOD_PARAM } from '../wire.js';
import type { HxEvent } from './event.js';
import type { Region, SwapStyle } from './region.js';
import type { Strict } from './strict.js';

/**
 * An HTTP method.
 * @example const run = (verb: Verb, name: string) => this.uncheckedAction(verb, name);
 */
export type Verb = 'get' | 'post' | 'put' | 'patch' | 'delete';

type DomEvent = keyof HTMLElementEventMap | 'revealed' | 'intersect' | 'every';
type Cause = DomEvent | `${DomEvent}${' ' | ','}${string}` | HxEvent | Strict<never, `${string} from:${string}`>;
// Named, so that a misspelling's error does not list every event.
type Trigger = Cause | readonly Cause[];

/**
 * How an element calls an action.
 * @example const intoList: CallOptions = { target: list, swap: 'outerHTML' };
 */
export interface CallOptions {
  /** Where the reply's fragment goes. The calling element unless given. */
  target?: Region;
  swap?: SwapStyle;
  /** In htmx's words, such as `load` or `input delay:200ms`; or an `hxEvent`; or a list of those. */
  trigger?: Trigger;
  /** Also sends the fields inside this region. */
  include?: Region;
  /**
   * For a read that changes what this region's hidden fields hold, such as a list of filters. Such reads take
   * turns, and each sends the fields as the one before it left them, so that no change is lost.
   */
  buildsOn?: Region;
  /** A question to ask first. */
  confirm?: string;
  /** Opens a dialog at once, and shows the reply in it. */
  dialog?: boolean;
  /** Covers this region while the request runs. */
  overlay?: Region;
  /** For polls and suggestions: nothing looks busy, and a broken link is waited out instead of reported. */
  background?: boolean;
  /** For a write that may wait, whose effect the page draws with `onWaiting`: its form is cleared and free at once. */
  optimistic?: boolean;
}

/**
 * One call of an action, ready to spread on an element.
 * @example const Refresh = ({ action }: { action: ActionAttributes }) => <button {...action}>Refresh</button>;
 */
export interface ActionAttributes extends Partial<Record<`hx-${Verb}`, string>> {
  'hq-hx-action': string;
  'hx-vals'?: string;
  'hx-target'?: string;
  'hx-swap'?: SwapStyle;
  'hx-trigger'?: string;
  'hx-include'?: string;
  'hx-confirm'?: string;
  'hx-sync': string;
  'hq-hx-builds-on'?: string;
  'hq-hx-dialog'?: true;
  'hq-hx-overlay'?: string;
  'hq-hx-background'?: true;
  'hq-hx-may-wait'?: true;
  'hq-hx-optimistic'?: true;
  'hq-hx-signs-out'?: true;
  'hq-hx-validate'?: string;
  'hq-hx-from-page'?: string;
}

export interface Call {
  readonly name: string;
  readonly verb: Verb;
  readonly url: string;
  readonly values: object | undefined;
  readonly declared?: { readonly mayWait?: boolean; readonly signsOut?: boolean };
}

const VERB_ATTRIBUTES = {
  get: 'hx-get',
  post: 'hx-post',
  put: 'hx-put',
  patch: 'hx-patch',
  delete: 'hx-delete',
} as const;

export function attributesFor(
  { name, verb, url, values, declared }: Call,
  options: CallOptions = {},
): ActionAttributes {
  const { target, swap, trigger, include, buildsOn, confirm, dialog, overlay, background, optimistic } = options;
  const attributes: ActionAttributes = { 'hq-hx-action': name, 'hx-sync': syncFor(verb, options) };
  attributes[VERB_ATTRIBUTES[verb]] = url;
  if (values) attributes['hx-vals'] = JSON.stringify(values);
  if (target) attributes['hx-target'] = target.selector;
  if (swap) attributes['hx-swap'] = swap;
  if (trigger)
    attributes['hx-trigger'] = typeof trigger === 'string' ? trigger : [trigger].flat().map(inHtmx).join(', ');
  if (include) attributes['hx-include'] = include.selector;
  if (buildsOn) attributes['hq-hx-builds-on'] = buildsOn.selector;
  if (confirm) attributes['hx-confirm'] = confirm;
  if (dialog) attributes['hq-hx-dialog'] = true;
  if (overlay) attributes['hq-hx-overlay'] = overlay.selector;
  if (background) attributes['hq-hx-background'] = true;
  if (declared?.mayWait) attributes['hq-hx-may-wait'] = true;
  if (declared?.signsOut) attributes['hq-hx-signs-out'] = true;
  if (optimistic) {
    // A decorator cannot change a method's type, so the compiler cannot tell.
    if (!declared?.mayWait) throw new Error(`"${name}" is called as optimistic, so it needs { mayWait: true }.`);
    attributes['hq-hx-optimistic'] = true;
  }
  return attributes;
}

const inHtmx = (trigger: Cause): string => (typeof trigger === 'string' ? trigger : `${trigger.name} from:body`);

// Of the reads for one target, the latest wins. A write, a dialog or a poll lets the running request finish.
function syncFor(verb: Verb, { target, buildsOn, dialog, background }: CallOptions): string {
  if (verb !== 'get' || buildsOn) return 'drop';
  if (target) return `${target.selector}:replace`;
  return dialog || background ? 'drop' : 'replace';
}

/** The call that `attributes` make, for the link or form that stands in where JavaScript is off. */
export function callOf(attributes: ActionAttributes): Call {
  const verbs = Object.keys(VERB_ATTRIBUTES) as Verb[];
  const verb = verbs.find((verb) => VERB_ATTRIBUTES[verb] in attributes) ?? 'post';
  const values = JSON.parse(attributes['hx-vals'] ?? '{}');
  return { name: attributes['hq-hx-action'], verb, url: attributes[VERB_ATTRIBUTES[verb]] ?? '', values };
}

/** The address that makes a call with no header. An HTML form can only GET and POST, so other verbs ride along. */
export function plainUrl({ name, verb, url, values }: Call): string {
  let address = `${url}?${ACTION_PARAM}=${encode(name)}`;
  for (const [field, value] of entriesOf(values)) address += `&${encode(field)}=${encode(value)}`;
  return verb === 'get' || verb === 'post' ? address : `${address}&${METHOD_PARAM}=${verb.toUpperCase()}`;
}

// Text that was cut in the middle of an emoji would make `encodeURIComponent` throw.
const encode = (text: string): string => (/^[\w.-]*$/.test(text) ? text : encodeURIComponent(text.toWellFormed()));
