// Kita's runtime, with text and attributes escaped on their way in. As an app's `jsxImportSource` it is deprecated,
// since by itself it leaves strings as HTML: `ringnet/html` is the same runtime with that switched off.
import { type Children, escapeHtml } from '@kitajs/html';
import * as kita from '@kitajs/html/jsx-runtime';
import { attributesOf, mustBeRaw } from './html/attributes.js';
import { htmlOf, Markup, strings } from './html/markup.js';

export const jsx: typeof kita.jsx = (type, props) => {
  if (typeof type !== 'string') return type(props);
  const tag = type === 'tag' ? named(props.of) : type;
  const attrs = attributesOf(tag, props);
  const content = props.children === undefined ? undefined : contentOf(tag, props);
  const html = kita.jsx(tag, { attrs: attrs || undefined, children: content });
  return element(html);
};
export const jsxs: typeof kita.jsxs = jsx;
export const Fragment: typeof kita.Fragment = ({ children }) => element(htmlOf(children));

function element(html: string | Promise<string>): any {
  if (!strings.areText || html === '') return html;
  return typeof html === 'string' ? new Markup(html) : html.then(element);
}

function contentOf(tag: string, props: { children?: Children; [name: string]: any }): string | Promise<string> {
  const { children, safe } = props;
  if (!strings.areText) return safe ? escapeAll(htmlOf(children)) : htmlOf(children);
  if (tag !== 'script' && tag !== 'style') return htmlOf(children, safe ? escapeHtml : undefined);
  return htmlOf(children, (text) => {
    if (tag === 'script' && /^application\/(ld\+)?json$/.test(props.type)) return text.replaceAll('<', '\\u003c');
    throw new Error(mustBeRaw(`The content of <${tag}>`));
  });
}

const escapeAll = (html: string | Promise<string>): string | Promise<string> =>
  typeof html === 'string' ? escapeHtml(html) : html.then(escapeHtml);

function named(tag: string): string {
  if (strings.areText && !/^[a-z][\w:-]*$/i.test(tag)) throw new Error(`"${tag}" cannot be the name of an element.`);
  return strings.areText ? tag.replace(/^(script|style)$/i, (name) => name.toLowerCase()) : tag;
}
