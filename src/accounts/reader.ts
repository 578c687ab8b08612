import { AsyncLocalStorage } from 'node:async_hooks';

const readers = new AsyncLocalStorage<true>();

export const forReader = <T>(answer: () => T): T => readers.run(true, answer);

/** Whether this request is a reader's, so that a component can leave out a button without being handed the user. */
export const isForReader = (): boolean => readers.getStore() ?? false;
