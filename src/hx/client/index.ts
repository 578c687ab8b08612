export { startDebugBar } from './debug-bar.js';
export { startHx } from './start.js';
