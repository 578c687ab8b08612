import { startHx } from '../../src/hx/client/start.js';

startHx();
