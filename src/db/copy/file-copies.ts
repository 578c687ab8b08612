import { createWriteStream, type Stats } from 'node:fs';
import { type FileHandle, mkdir, open, readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { unlessGone } from '../../base/error-code.js';
import { sqliteFile } from '../open.js';

/** A file that is held open can still be read after it is deleted. */
export interface HeldFile {
  readonly name: string;
  readonly handle: FileHandle;
}

const versionOf = ({ size, mtimeMs }: Stats): string => `${size} ${mtimeMs}`;

/** Copies all of a data folder but its database, while files come and go in it. */
export class FileCopies {
  readonly #versions = new Map<string, string>();

  constructor(
    private readonly data: string,
    private readonly target: string,
  ) {}

  get count(): number {
    return this.#versions.size;
  }

  /** Opens each file that has no copy yet, or that has grown since, as an unfinished upload does. */
  async *outstanding(folder = ''): AsyncGenerator<HeldFile> {
    const entries = (await unlessGone(readdir(path.join(this.data, folder)))) ?? [];
    const names = entries.map((entry) => path.join(folder, entry)).filter((name) => !this.#isDatabase(name));
    const found = await Promise.all(
      names.map(async (name) => ({ name, stats: await unlessGone(stat(path.join(this.data, name))) })),
    );
    for (const { name, stats } of found) {
      if (stats?.isDirectory()) yield* this.outstanding(name);
      if (!stats?.isFile() || this.#versions.get(name) === versionOf(stats)) continue;
      const handle = await unlessGone(open(path.join(this.data, name)));
      if (handle) yield { name, handle };
    }
  }

  /** Closes the file too. */
  async copy({ name, handle }: HeldFile): Promise<void> {
    try {
      const stats = await handle.stat();
      const copy = path.join(this.target, name);
      await mkdir(path.dirname(copy), { recursive: true });
      await pipeline(handle.createReadStream(), createWriteStream(copy, { mode: stats.mode, flush: true }));
      this.#versions.set(name, versionOf(stats));
    } finally {
      await handle.close();
    }
  }

  #isDatabase(name: string): boolean {
    return path.join(this.data, name.replace(/-(wal|shm|journal)$/, '')) === sqliteFile(this.data);
  }
}
