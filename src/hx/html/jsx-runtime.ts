// `"jsxImportSource": "ringnet/html"` loads this ahead of every template, and so makes strings text.
import { strings } from './markup.js';

export { Fragment, jsx, jsxs } from '../jsx-runtime.js';

strings.areText = true;

declare module '../core/strict.js' {
  interface Checks {
    strict: true;
  }
}
