export { startDebugBar } from './debug-bar.js';
export { startHx } from './start.js';
export { onWaiting, type WaitingWrite } from './waiting.js';
