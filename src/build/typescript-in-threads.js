// On Node 20, tsx compiles for the main thread only, and the workers are TypeScript too.
import { isMainThread } from 'node:worker_threads';
import { register } from 'tsx/esm/api';

if (!isMainThread) register();
