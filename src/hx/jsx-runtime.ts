// Kita's runtime, with attribute values escaped in full. Kita escapes only their quotes, so a user's `&quot;`
// would end a string in `hx-vals`, and htmx rewrites `<hx-…>` even where it stands inside an attribute.
import * as kita from '@kitajs/html/jsx-runtime';

type Props = Parameters<typeof kita.jsx>[1];

const SPECIAL = /[&<]/;

export const Fragment = kita.Fragment;
export const jsx: typeof kita.jsx = (tag, props) => kita.jsx(tag, typeof tag === 'string' ? escaped(props) : props);
export const jsxs: typeof kita.jsxs = (tag, props) => kita.jsxs(tag, typeof tag === 'string' ? escaped(props) : props);

function escaped<P extends Partial<Props>>(props: P): P {
  let result = props;
  for (const name in props) {
    if (name === 'children') continue;
    const value = props[name];
    const safe = name === 'attrs' ? escapedAttrs(value) : escapedValue(value);
    if (safe !== value) result = { ...result, [name]: safe };
  }
  return result;
}

// Kita's `attrs` takes further attributes, or markup to write as it stands.
const escapedAttrs = (attrs: unknown): unknown => (attrs instanceof Object ? escaped(attrs) : attrs);

function escapedValue(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(escapedValue);
  if (typeof value === 'string')
    return SPECIAL.test(value) ? value.replaceAll('&', '&amp;').replaceAll('<', '&lt;') : value;
  if (typeof value !== 'object') return value;
  return value instanceof URL || value instanceof URLSearchParams ? escapedValue(String(value)) : value;
}
