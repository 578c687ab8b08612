// What templates need to know of their request, without its being passed down through every component.
import { AsyncLocalStorage } from 'node:async_hooks';
import { ENGLISH, type HxWords } from './words.js';

/** A submission that was turned down, to be shown again. */
export interface Rejection {
  readonly action: string;
  readonly url: string;
  readonly values: Readonly<Record<string, unknown>>;
  readonly problems: readonly { readonly field: string | undefined; readonly message: string }[];
  /** Each form for this action adds itself as it is drawn. */
  readonly forms: DrawnForm[];
  /** The id that the form which was sent would have now, if that is another. */
  readonly heir?: string;
}

export interface DrawnForm {
  readonly region: { readonly id: string };
  couldHaveSent(values: Rejection['values']): boolean;
}

interface Scope {
  readonly basePath: string;
  readonly words: HxWords;
  /** Whose request this is, if that can be told. */
  readonly owner: () => string | undefined;
  readonly rejection?: Rejection;
}

const PLAIN: Scope = { basePath: '', words: ENGLISH, owner: () => '' };
const storage = new AsyncLocalStorage<Scope>();

export const scope = (): Scope => storage.getStore() ?? PLAIN;

export const within = <T>(changes: Partial<Scope>, work: () => T): T => storage.run({ ...scope(), ...changes }, work);

/** The layer's and the kit's words, for this request. */
export const words = (): HxWords => scope().words;

/**
 * An address of the app as a browser must ask for it, under `hxBasePath`. Links, forms, actions and redirects get this
 * by themselves; use it for anywhere else.
 * @example <div data-endpoint={publicUrl('/transfers')} />
 */
export const publicUrl = (url: string): string => (url[0] === '/' && url[1] !== '/' ? scope().basePath + url : url);
