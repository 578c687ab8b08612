import { Refusal } from '../../base/refusal.js';
import { words } from '../words.js';

export type Content = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

export interface StoredFile {
  readonly name: string;
  readonly bytes: number;
  readonly writtenAt: number;
}

export interface Place {
  readonly start: number;
  /** Of the complete file, which a request that was held up and overtaken must not change. */
  readonly size: number;
}

/** Where files are kept. Every server and worker shares it. A write that has resolved outlives a crash. */
export interface Store {
  put(name: string, fromPath: string): Promise<void>;
  /** Writes at `start` rather than at the end, so that a chunk which two servers both receive does no harm. */
  writeAt(name: string, place: Place, content: Content): Promise<void>;
  /** Says that a file which came in chunks is complete, and is what `wholePath` holds. */
  join(name: string, wholePath: string): Promise<void>;
  sizeOf(name: string): Promise<number>;
  /** A path on this machine that has the file. The store may make a copy at `spare`, which the caller removes. */
  fetch(name: string, spare: string): Promise<string>;
  remove(name: string): Promise<void>;
  list(): Promise<StoredFile[]>;
}

export const fileGone = (): Refusal => new Refusal(words.fileGone(), 'missing');
