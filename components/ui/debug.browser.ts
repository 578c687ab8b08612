import { startDebugBar } from '../../src/hx/client/debug-bar.js';

startDebugBar();
