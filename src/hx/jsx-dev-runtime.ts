// What Vite, Vitest and Bun import in place of `jsx-runtime` while developing. Deprecated, as that is.
export { Fragment, jsx as jsxDEV } from './jsx-runtime.js';
