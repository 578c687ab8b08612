import { attributesToString } from '@kitajs/html';
import { publicUrl } from '../scope.js';
import { Markup, strings } from './markup.js';

type Kind = 'plain' | 'address' | 'script' | 'for Kita' | 'none';

const ADDRESSES = /^(href|xlink:href|src|action|formaction|poster|data|hx-(get|post|put|patch|delete))$/i;
const SCRIPTS = /^(on[a-z]+|srcdoc|(data-)?hx-on\b.*)$|[\s"'<>/=]/i;
const EMBEDS = /^(iframe|frame|object|embed|script)$/i;
const SPECIAL = /[&<"]/;
const MOST_NAMES = 1000;

const names = new Map<string, { kind: Kind; start: string }>();

/**
 * An element's attributes, each after a space. Kita escapes only their quotes, so a user's `&quot;` would end a string
 * in `hx-vals`, and htmx rewrites `<hx-…>` even where it stands inside an attribute.
 */
export function attributesOf(tag: string, props: Record<string, unknown>): string {
  let html = '';
  for (const name in props) {
    const value = props[name];
    if (name === 'children' || value === undefined || value === null || value === false) continue;
    const { kind, start } = names.get(name) ?? learn(name);
    if (kind === 'plain' && typeof value === 'string') html += `${start}${escaped(value)}"`;
    else if (kind === 'address' && value !== true) html += `${start}${escaped(address(tag, String(value)))}"`;
    else if (kind === 'script' && strings.areText) throw new Error(mustBeRaw(`The attribute ${name}`));
    else if (name === 'attrs') html += further(tag, value);
    else if (name === 'className' && props.class !== undefined) continue;
    else if (kind !== 'none') html += attributesToString({ [name]: forKita(value) });
  }
  return html;
}

export const mustBeRaw = (what: string): string =>
  `${what} could run as script, so it cannot be given a string. Write it with raw(), and keep users' text out of it.`;

/** Browsers skip blanks and control characters as they read an address's scheme. */
export const schemeOf = (url: string): string | undefined =>
  /^([a-z]+):/.exec(url.replace(/[^!-~]/g, '').toLowerCase())?.[1];

export const runsScript = (url: string): boolean => ['javascript', 'vbscript'].includes(schemeOf(url) ?? '');

function learn(name: string): { kind: Kind; start: string } {
  const known = { kind: kindOf(name), start: ` ${name}="` };
  if (names.size < MOST_NAMES) names.set(name, known);
  return known;
}

function kindOf(name: string): Kind {
  if (name === 'safe' || name === 'of') return 'none';
  if (name === 'attrs' || name === 'className') return 'for Kita';
  return ADDRESSES.test(name) ? 'address' : SCRIPTS.test(name) ? 'script' : 'plain';
}

function address(tag: string, url: string): string {
  if (url[0] === '/') return publicUrl(url);
  const isScript = runsScript(url) || (EMBEDS.test(tag) && schemeOf(url) === 'data');
  return isScript && strings.areText ? 'about:invalid' : url;
}

/** Kita's `attrs` takes further attributes, or markup to write as it stands. */
function further(tag: string, attrs: unknown): string {
  if (typeof attrs === 'string' && strings.areText) throw new Error(mustBeRaw('The attribute attrs'));
  return typeof attrs === 'string' || attrs instanceof Markup ? ` ${attrs}` : attributesOf(tag, attrs as any);
}

const escaped = (text: string): string =>
  SPECIAL.test(text) ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&#34;') : text;

function forKita(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(forKita);
  const isText = typeof value === 'string' || [Markup, URL, URLSearchParams].some((Type) => value instanceof Type);
  return isText ? escaped(String(value)) : value;
}
