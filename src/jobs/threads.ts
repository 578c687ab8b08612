import { Piscina } from 'piscina';
import { codeOf } from '../base/error-code.js';

export interface ThreadOptions {
  /** The module whose default export does a task. */
  readonly thread: URL;
  readonly workerData: unknown;
  readonly memoryMb: number;
}

/** Worker threads with a cap on their memory. One that passes it is replaced, and only its task fails. */
export function startThreads({ thread, workerData, memoryMb }: ThreadOptions, least: number, most: number): Piscina {
  return new Piscina({
    filename: thread.href,
    workerData,
    resourceLimits: { maxOldGenerationSizeMb: memoryMb },
    minThreads: least,
    maxThreads: most,
    idleTimeout: 60_000,
    // Waiting with Atomics would stop an idle thread's event loop, with its connections half closed.
    atomics: 'disabled',
  });
}

export const isOutOfMemory = (error: unknown): boolean => codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY';
