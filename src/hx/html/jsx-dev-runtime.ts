// What Vite, Vitest and Bun import in place of `jsx-runtime` while developing.
export { Fragment, jsx as jsxDEV } from './jsx-runtime.js';
