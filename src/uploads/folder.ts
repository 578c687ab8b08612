import { randomBytes } from 'node:crypto';
import { createWriteStream, mkdirSync } from 'node:fs';
import { open, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { explainFullDisk } from '../base/full-disk.js';
import { Refusal } from '../base/refusal.js';
import type { Database } from '../db/database.js';
import { words } from './words.js';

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

type Content = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

export const uploadFolder = (data: string): string => path.join(data, 'uploads');

/** Where uploaded files are kept, under random names. Every server and worker shares it. */
export class Folder {
  readonly path: string;
  /** For a form parser's temporary files, which are swept away if it leaves them. */
  readonly temporary: string;
  /** Starts each new name, so that a process left on the old database after a move can tell what is not its own. */
  readonly prefix: string;

  constructor(
    private readonly db: Database,
    data: string,
  ) {
    this.path = uploadFolder(data);
    this.temporary = path.join(data, 'tmp');
    this.prefix = `${db.kind}-`;
    for (const folder of [this.path, this.temporary]) mkdirSync(folder, { recursive: true });
  }

  pathOf(file: string): string {
    return path.join(this.path, file);
  }

  newName(): string {
    return this.prefix + randomBytes(16).toString('hex');
  }

  /** Stores `content` safely on disk, and gives its name. */
  async keep(content: Content, file = this.newName()): Promise<string> {
    try {
      await this.#write(content, file, { flags: 'w' });
    } catch (error) {
      await this.remove(file);
      throw error;
    }
    return file;
  }

  /** Writes at `start` rather than at the end, so that a chunk which two servers both receive does no harm. */
  writeAt(file: string, start: number, content: Content): Promise<void> {
    return this.#write(content, file, { flags: 'r+', start }).catch(refuseIfGone);
  }

  async #write(content: Content, file: string, options: { flags: string; start?: number }): Promise<void> {
    await pipeline(content, createWriteStream(this.pathOf(file), { ...options, flush: true })).catch((error) => {
      throw explainFullDisk(error);
    });
  }

  async sizeOf(file: string): Promise<number> {
    return (await stat(this.pathOf(file)).catch(refuseIfGone)).size;
  }

  /** The path of a file that must still be there. */
  async find(file: string): Promise<string> {
    await this.sizeOf(file);
    return this.pathOf(file);
  }

  async read(file: string): Promise<Pick<Download, 'bytes' | 'content'>> {
    const bytes = await this.sizeOf(file);
    const handle = await open(this.pathOf(file)).catch(refuseIfGone);
    return { bytes, content: handle.createReadStream() };
  }

  /** For a file that a row names: it must outlive a rollback of that row's deletion. */
  removeAfterCommit(file: string): Promise<void> {
    return this.db.afterCommit(() => this.remove(file));
  }

  /** Never fails: a file that cannot be removed now, such as one that is open on Windows, is left to the sweep. */
  remove(file: string): Promise<void> {
    return rm(this.pathOf(file)).catch(() => {});
  }
}

function refuseIfGone(error: NodeJS.ErrnoException): never {
  if (error.code !== 'ENOENT') throw error;
  throw new Refusal(words.fileGone(), 'missing');
}
