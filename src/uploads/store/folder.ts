import { createReadStream, createWriteStream, mkdirSync } from 'node:fs';
import { readdir, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { unlessGone } from '../../base/error-code.js';
import { type Content, fileGone, type Place, type Store, type StoredFile } from './store.js';

export const uploadFolder = (data: string): string => path.join(data, 'uploads');

/** Files in a folder on this machine, or on a disk that several share. */
export class Folder implements Store {
  constructor(private readonly folder: string) {
    mkdirSync(folder, { recursive: true });
  }

  put(name: string, fromPath: string): Promise<void> {
    return pipeline(createReadStream(fromPath), createWriteStream(this.#pathOf(name), { flush: true }));
  }

  writeAt(name: string, { start, size }: Place, content: Content): Promise<void> {
    const file = createWriteStream(this.#pathOf(name), { flags: 'r+', start, flush: true });
    const isUnfinished = async (): Promise<boolean> => (await this.sizeOf(name)) < size;
    async function* whileUnfinished(): AsyncIterable<Uint8Array> {
      for await (const bytes of content) if (await isUnfinished()) yield bytes;
    }
    return pipeline(whileUnfinished(), file).catch(refuseIfGone);
  }

  async join(): Promise<void> {}

  async sizeOf(name: string): Promise<number> {
    return (await stat(this.#pathOf(name)).catch(refuseIfGone)).size;
  }

  async fetch(name: string): Promise<string> {
    await this.sizeOf(name);
    return this.#pathOf(name);
  }

  remove(name: string): Promise<void> {
    return rm(this.#pathOf(name), { force: true, recursive: true });
  }

  async list(): Promise<StoredFile[]> {
    const files: StoredFile[] = [];
    for (const name of await readdir(this.folder)) {
      const stats = await unlessGone(stat(this.#pathOf(name)));
      if (stats) files.push({ name, bytes: stats.size, writtenAt: stats.mtimeMs });
    }
    return files;
  }

  #pathOf(name: string): string {
    return path.join(this.folder, name);
  }
}

export function refuseIfGone(error: NodeJS.ErrnoException): never {
  throw error.code === 'ENOENT' ? fileGone() : error;
}
