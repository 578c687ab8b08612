import { serveOfflineCopies } from '../../src/hx/client/service-worker.js';

serveOfflineCopies();
