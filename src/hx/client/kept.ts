// What this browser keeps for the page's user. It is in localStorage, which works over plain HTTP, is written before
// the call returns, and tells the other tabs. Each thing has a key of its own, so tabs never overwrite each other.
import { owner } from './page.js';

type Kind = 'write' | 'draft';

const prefix = (kind: Kind): string => `hx:${owner()}:${kind}:`;

// Storage throws when it is full or switched off.
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return owner() ? use(localStorage) : undefined;
  } catch {
    return undefined;
  }
}

/** Gives whether there was room for it. */
export function keep(kind: Kind, id: string, value: object): boolean {
  const store = (storage: Storage): true => {
    storage.setItem(prefix(kind) + id, JSON.stringify(value));
    return true;
  };
  return withStorage(store) ?? false;
}

export function kept<T>(kind: Kind, id: string): T | undefined {
  return withStorage((storage) => JSON.parse(storage.getItem(prefix(kind) + id) ?? 'null')) ?? undefined;
}

export function keptIds(kind: Kind): string[] {
  const start = prefix(kind);
  const keys = withStorage(Object.keys) ?? [];
  return keys.filter((key) => key.startsWith(start)).map((key) => key.slice(start.length));
}

export function forget(kind: Kind, id: string): void {
  withStorage((storage) => storage.removeItem(prefix(kind) + id));
}

/** Another user's things stay: they may be waiting for that user to sign in again. */
export function forgetEverything(): void {
  for (const kind of ['write', 'draft'] as const) for (const id of keptIds(kind)) forget(kind, id);
}
