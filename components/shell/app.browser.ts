import { startHx } from '../../src/hx/client/start.js';
import 'htmx.org/dist/ext/hx-alpine-compat.js';

startHx();
