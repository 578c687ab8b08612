import { stat, writeFile } from 'node:fs/promises';
import { isRefusal } from '../../base/refusal.js';
import type { Objects } from './objects.js';
import { type Content, fileGone, type Place, type Store, type StoredFile } from './store.js';

const PIECE_BYTES = 4 * 1024 * 1024;
const AT_ONCE = 16;
const FAR = 10 ** 15;

interface Piece {
  readonly key: string;
  readonly start: number;
  readonly end: number;
}

// Keys count down, so that a listing gives the file and then its furthest piece.
const pieceKey = (name: string, start: number, end: number): string => `${name}.${FAR - end}.${start}`;

function pieceOf({ name: key, bytes }: StoredFile): Piece {
  const start = Number(/\.\d{15}\.(\d+)$/.exec(key)?.[1] ?? 0);
  return { key, start, end: start + bytes };
}

const fileOf = (key: string): string => key.replace(/\.\d{15}\.\d+$/, '');

/**
 * Files in an S3-compatible store. An object cannot grow, so each chunk of a transfer is an object of its own, which is
 * never changed, until they are joined. That needs no lock between servers, and no crash loses an acknowledged chunk.
 * `@tus/s3-store` has neither property: it deletes what it holds of a small upload before it writes that again.
 */
export class Bucket implements Store {
  constructor(private readonly objects: Objects) {}

  put(name: string, fromPath: string): Promise<void> {
    return this.objects.putFile(name, fromPath);
  }

  async writeAt(name: string, { start }: Place, content: Content): Promise<void> {
    const held: Uint8Array[] = [];
    let [stored, received] = [start, start];
    const storeHeld = async (): Promise<void> => {
      if (held.length > 0) await this.objects.put(pieceKey(name, stored, received), Buffer.concat(held.splice(0)));
      stored = received;
    };
    try {
      for await (const bytes of content) {
        held.push(bytes);
        received += bytes.length;
        if (received - stored >= PIECE_BYTES) await storeHeld();
      }
    } finally {
      // What came before the link broke is kept too.
      await storeHeld();
    }
  }

  async join(name: string, wholePath: string): Promise<void> {
    const pieces = (await this.#piecesOf(name)).filter(({ key }) => key !== name);
    await this.put(name, wholePath);
    await inBatches(pieces, ({ key }) => this.objects.remove(key));
  }

  async sizeOf(name: string): Promise<number> {
    const pieces = await this.#piecesOf(name, 2);
    if (pieces.length === 0) throw fileGone();
    return Math.max(...pieces.map(({ end }) => end));
  }

  async fetch(name: string, spare: string): Promise<string> {
    // Pieces vanish when another server joins them, and by then it has stored the whole.
    await this.#assemble(name, spare).catch((error: unknown) => {
      if (!isRefusal(error, 'missing')) throw error;
      return this.#assemble(name, spare);
    });
    return spare;
  }

  async #assemble(name: string, path: string): Promise<void> {
    const listed = await this.#piecesOf(name);
    await writeFile(path, '');
    await this.objects.copyInto(path, 0, name);
    let { size: reached } = await stat(path);
    const beyond = listed.filter(({ end }) => end > reached).sort((a, b) => a.start - b.start);
    for (const { start, end } of beyond) {
      if (start > reached) throw fileGone();
      reached = Math.max(reached, end);
    }
    await inBatches(beyond, ({ key, start }) => this.objects.copyInto(path, start, key));
  }

  async remove(name: string): Promise<void> {
    await inBatches(await this.#piecesOf(name), ({ key }) => this.objects.remove(key));
  }

  async list(): Promise<StoredFile[]> {
    const files = new Map<string, StoredFile>();
    for (const object of await this.objects.list('')) {
      const name = fileOf(object.name);
      const { bytes = 0, writtenAt = 0 } = files.get(name) ?? {};
      const end = pieceOf(object).end;
      files.set(name, { name, bytes: Math.max(bytes, end), writtenAt: Math.max(writtenAt, object.writtenAt) });
    }
    return [...files.values()];
  }

  /** The object of that very name counts as the first piece. */
  async #piecesOf(name: string, most?: number): Promise<Piece[]> {
    return (await this.objects.list(name, most)).filter((object) => fileOf(object.name) === name).map(pieceOf);
  }
}

// A batch is waited out even if some of it fails, so that nothing still writes to a file that is being used again.
async function inBatches(pieces: Piece[], work: (piece: Piece) => Promise<void>): Promise<void> {
  for (let at = 0; at < pieces.length; at += AT_ONCE) {
    const batch = pieces.slice(at, at + AT_ONCE).map(work);
    await Promise.allSettled(batch);
    await Promise.all(batch);
  }
}
