// Kita's runtime, with attribute values escaped in full. Kita escapes only their quotes, so a user's `&quot;`
// would end a string in `hx-vals`, and htmx rewrites `<hx-…>` even where it stands inside an attribute.
import * as kita from '@kitajs/html/jsx-runtime';

export const Fragment = kita.Fragment;
export const jsx: typeof kita.jsx = (tag, props) => kita.jsx(tag, typeof tag === 'string' ? escapeAll(props) : props);
export const jsxs: typeof kita.jsxs = (tag, props) =>
  kita.jsxs(tag, typeof tag === 'string' ? escapeAll(props) : props);

// In place: the compiler makes a new object for each element, and copying it again would double the cost.
function escapeAll<Props extends Record<string, any>>(props: Props): Props {
  for (const name in props) {
    const value: unknown = props[name];
    if (name === 'children') continue;
    // Kita's `attrs` takes further attributes, or markup to write as it stands.
    if (name === 'attrs') props[name] = value instanceof Object ? escapeAll<any>({ ...value }) : value;
    else if (typeof value === 'string' ? needsEscape(value) : value instanceof Object) props[name] = escaped(value);
  }
  return props;
}

const needsEscape = (text: string): boolean => text.includes('&') || text.includes('<');

function escaped(value: unknown): any {
  if (typeof value === 'string') return value.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  if (Array.isArray(value)) return value.map(escaped);
  return value instanceof URL || value instanceof URLSearchParams ? escaped(String(value)) : value;
}
