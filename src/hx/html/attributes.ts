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
 * An element's attributes, with spaces between. Kita escapes only their quotes, so a user's `&quot;` would end a string
 * in `hx-vals`, and htmx rewrites `<hx-…>` even where it stands inside an attribute.
 */
export function attributesOf(tag: string, props: Record<string, unknown>): string {
  let html = '';
  for (const name in props) {
    const value = props[name];
    if (name === 'children' || value === undefined || value === null || value === false) continue;
    const attribute = attributeOf(tag, name, value, props);
    if (attribute) html = html ? `${html} ${attribute}` : attribute;
  }
  return html;
}

function attributeOf(tag: string, name: string, value: unknown, props: Record<string, unknown>): string {
  const { kind, start } = names.get(name) ?? learn(name);
  if (kind === 'plain' && typeof value === 'string') return `${start}${escaped(value)}"`;
  if (kind === 'plain' && value === true) return name;
  if (kind === 'address' && value !== true) return `${start}${escaped(address(tag, String(value)))}"`;
  if (kind === 'script' && strings.areText) throw new Error(mustBeRaw(`The attribute ${name}`));
  if (name === 'attrs') return further(tag, value);
  if (kind === 'none' || (name === 'className' && props.class !== undefined)) return '';
  return attributesToString({ [name]: forKita(value) }).slice(1);
}

export const mustBeRaw = (what: string): string =>
  `${what} could run as script, so it cannot be given a string. Write it with raw(), and keep users' text out of it.`;

/** Browsers skip blanks and control characters as they read an address's scheme. */
export const schemeOf = (url: string): string | undefined =>
  /^([a-z]+):/.exec(url.replace(/[^!-~]/g, '').toLowerCase())?.[1];

export const runsScript = (url: string): boolean => ['javascript', 'vbscript'].includes(schemeOf(url) ?? '');

function learn(name: string): { kind: Kind; start: string } {
  const known = { kind: kindOf(name), start: `${name}="` };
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
  return typeof attrs === 'string' || attrs instanceof Markup ? String(attrs) : attributesOf(tag, attrs as any);
}

// By hand, since most of a page is attributes, and three `replaceAll`s took a fifth of the time to draw one.
function escaped(text: string): string {
  if (!SPECIAL.test(text)) return text;
  let html = '';
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const entity = code === 34 ? '&#34;' : code === 38 ? '&amp;' : code === 60 ? '&lt;' : undefined;
    if (entity === undefined) continue;
    html += text.slice(start, at) + entity;
    start = at + 1;
  }
  return html + text.slice(start);
}

function forKita(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(forKita);
  const isText = typeof value === 'string' || [Markup, URL, URLSearchParams].some((Type) => value instanceof Type);
  return isText ? escaped(String(value)) : value;
}
