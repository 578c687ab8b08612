import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { defaultLimits } from '../../src/sheets/limits.js';
import { threadMemoryMb } from '../../src/uploads/memory.js';
import { scratchFolder } from '../support/scratch.js';

const STALLED_MS = 120_000;

/**
 * Gives the readers damaged files, in a thread with a job's cap on memory. Each must be read or refused.
 * An input depends only on its number, so a failure that names one is repeated by starting from it.
 */
export async function fuzzReaders({ first, count }: { first: number; count: number }) {
  const current = new Int32Array(new SharedArrayBuffer(4));
  const thread = new Worker(new URL('./fuzz-thread.js', import.meta.url), {
    workerData: { first, count, current, folder: scratchFolder() },
    resourceLimits: { maxOldGenerationSizeMb: threadMemoryMb(defaultLimits) },
  });
  let seen = -1;
  const watch = setInterval(() => {
    if (seen === current[0]) thread.emit('error', new Error('The reader is stuck.'));
    seen = current[0];
  }, STALLED_MS);
  try {
    const [tally] = await once(thread, 'message');
    return tally as Record<string, { read: number; refused: number }>;
  } catch (cause) {
    throw new Error(`Input ${current[0]} was neither read nor refused: ${cause.stack}`);
  } finally {
    clearInterval(watch);
    await thread.terminate();
  }
}
