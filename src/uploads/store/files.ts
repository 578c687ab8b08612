import { randomBytes } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { open, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { explainFullDisk } from '../../base/full-disk.js';
import { isRefusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import { refuseIfGone } from './folder.js';
import type { Storage } from './storage.js';
import { type Content, fileGone, type Store } from './store.js';

/** A file ready to be sent to a browser. */
export interface Download {
  readonly name: string;
  readonly bytes: number;
  /** Decided here, never by the sender. */
  readonly mediaType: string;
  /** Whether a browser may show it. Anything else must go out as `Content-Disposition: attachment`. */
  readonly inline: boolean;
  readonly content: Readable;
}

/** `file` is its random name in the store, and `name` what its sender called it. */
interface Named {
  readonly file: string;
  readonly name: string;
}

type Use<T> = (path: string) => Promise<T>;

const random = (): string => randomBytes(16).toString('hex');

/**
 * Users' files, under random names. Whatever lends a path has first had the file scanned, if there is a scanner: each
 * time, so that a file from before the scanner, or before its newest signature, does not pass either.
 */
export class Files {
  readonly store: Store;
  /** This machine's own, for working copies and a form parser's files. What is left there is swept away. */
  readonly temporary: string;
  /** Starts each new name, so that a process left on the old database after a move can tell what is not its own. */
  readonly prefix: string;

  constructor(
    private readonly db: Database,
    private readonly storage: Storage,
  ) {
    this.store = storage.store;
    this.temporary = path.join(storage.data, 'tmp');
    this.prefix = `${db.kind}-`;
    mkdirSync(this.temporary, { recursive: true });
  }

  newName(): string {
    return this.prefix + random();
  }

  /** Lends a path with nothing at it yet. */
  async withTemporary<T>(use: Use<T>): Promise<T> {
    const spare = path.join(this.temporary, random());
    try {
      return await use(spare);
    } catch (error) {
      throw explainFullDisk(error);
    } finally {
      await rm(spare, { force: true }).catch(() => {});
    }
  }

  /** Lends a copy of a file that has just been sent. */
  withSent<T>(name: string, content: Content, use: Use<T>): Promise<T> {
    return this.withTemporary(async (copy) => {
      await writeFile(copy, content);
      await this.storage.scanner?.requireClean(copy, name);
      return use(copy);
    });
  }

  /** Lends a stored file, to be read only. */
  withPath<T>({ file, name }: Named, use: Use<T>): Promise<T> {
    return this.withTemporary(async (spare) => {
      const found = await this.store.fetch(file, spare);
      await this.storage.scanner?.requireClean(found, name).catch(refuseIfGone);
      return use(found);
    });
  }

  /** Completes a file that came in chunks, if `judge` accepts it. */
  seal<T>(sent: Named & { bytes: number }, judge: Use<T>): Promise<T> {
    return this.withPath(sent, async (whole) => {
      if ((await stat(whole).catch(refuseIfGone)).size !== sent.bytes) throw fileGone();
      const judgement = await judge(whole);
      await this.store.join(sent.file, whole);
      return judgement;
    });
  }

  /** Stores a copy of the file at `fromPath`, and gives its name. */
  async keep(fromPath: string, file = this.newName()): Promise<string> {
    await this.store.put(file, fromPath).catch(async (error: unknown) => {
      // What fitted would keep a full disk full.
      if (!isRefusal(error, 'unavailable')) await this.remove(file);
      throw error;
    });
    return file;
  }

  /** For what Ringnet has made itself, which needs no scan. */
  keepOwn(content: Uint8Array, file?: string): Promise<string> {
    return this.withTemporary((copy) => writeFile(copy, content).then(() => this.keep(copy, file)));
  }

  read(named: Named): Promise<Pick<Download, 'bytes' | 'content'>> {
    return this.withPath(named, opened);
  }

  readOwn(file: string): Promise<Pick<Download, 'bytes' | 'content'>> {
    return this.withTemporary((spare) => this.store.fetch(file, spare).then(opened));
  }

  /** For a file that a row names: it must outlive a rollback of that row's deletion. */
  removeAfterCommit(file: string): Promise<void> {
    return this.db.afterCommit(() => this.remove(file));
  }

  /** Never fails: a file that cannot be removed now, as when the store is down, is left to the sweep. */
  remove(file: string): Promise<void> {
    return this.store.remove(file).catch(() => {});
  }
}

// An open file can still be read once its path is gone.
async function opened(path: string): Promise<Pick<Download, 'bytes' | 'content'>> {
  const handle = await open(path).catch(refuseIfGone);
  return { bytes: (await handle.stat()).size, content: handle.createReadStream() };
}
