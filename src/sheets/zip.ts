import { createReadStream } from 'node:fs';
import { pipeline, type Readable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { MessageChannel } from 'node:worker_threads';
import { crc32, createInflateRaw } from 'node:zlib';
import yauzl, { type Entry } from 'yauzl';
import { checkUnpackedSize, type SheetLimits } from './limits.js';
import { asDamage, damaged, notASheet, passwordProtected } from './refusals.js';
import { damage, kinds } from './words.js';

interface Part {
  readonly entry: Entry;
  readonly start: number;
}

const MOST_PARTS = 20_000;
const CHUNK_BYTES = 256 * 1024;

/** The parts of a zipped workbook, in any order. It keeps no file open between reads. */
export class Zip {
  static async open(file: string, limits: SheetLimits): Promise<Zip> {
    const parts = await listParts(file).catch((error: unknown) => {
      throw asDamage(error, damage.noContents());
    });
    const zip = new Zip(file, parts, limits);
    checkUnpackedSize(zip.unpackedBytes(), limits);
    return zip;
  }

  private constructor(
    private readonly file: string,
    private readonly parts: ReadonlyMap<string, Part>,
    readonly limits: SheetLimits,
  ) {}

  unpackedBytes(): number {
    return [...this.parts.values()].reduce((sum, { entry }) => sum + entry.uncompressedSize, 0);
  }

  has(name: string): boolean {
    return this.parts.has(keyOf(name));
  }

  sizeOf(name: string): number {
    return this.#part(name).entry.uncompressedSize;
  }

  /** Proves every part's size and checksum, for a reader that will unpack them all unchecked. */
  async verify(): Promise<void> {
    for (const name of this.parts.keys()) for await (const _ of this.#bytes(name));
  }

  async *text(name: string): AsyncGenerator<string> {
    // This is several times faster than a streaming TextDecoder.
    const decoder = new StringDecoder('utf8');
    for await (const chunk of this.utf8(name)) yield decoder.write(chunk);
  }

  /**
   * An XML part in UTF-8, whatever it was written in. Node's own threads unpack it, a chunk ahead of the caller.
   * A chunk is emptied when the next is asked for, so copy what must be kept.
   */
  async *utf8(name: string): AsyncGenerator<Buffer> {
    let recode: ((chunk: Buffer) => Buffer) | undefined;
    for await (const chunk of this.#bytes(name)) {
      recode ??= toUtf8(chunk);
      yield recode(chunk);
    }
  }

  /** Stops as soon as a part outgrows its stated size, so the limits on stated sizes hold for real ones. */
  async *#bytes(name: string): AsyncGenerator<Buffer> {
    const { entry, start } = this.#part(name);
    let size = 0;
    let checksum = 0;
    try {
      for await (const chunk of unpack(this.file, { entry, start })) {
        size += chunk.length;
        if (size > entry.uncompressedSize) throw damaged(damage.overgrown());
        checksum = crc32(chunk, checksum);
        yield chunk;
        release(chunk);
      }
    } catch (error) {
      throw asDamage(error, damage.notUnpacked());
    }
    if (size < entry.uncompressedSize || checksum !== entry.crc32) throw damaged(damage.checksum());
  }

  #part(name: string): Part {
    const part = this.parts.get(keyOf(name));
    if (!part) throw damaged(damage.partMissing());
    return part;
  }
}

async function listParts(file: string): Promise<Map<string, Part>> {
  const zip = await yauzl.openPromise(file, { autoClose: false, decodeStrings: false });
  try {
    if (zip.entryCount > MOST_PARTS) throw notASheet(kinds.zip());
    const parts = new Map<string, Part>();
    for await (const entry of zip.eachEntry()) {
      if (entry.isEncrypted()) throw passwordProtected();
      const key = keyOf(entry.fileNameRaw.toString());
      if (parts.has(key)) throw damaged(damage.twinParts());
      const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
      parts.set(key, { entry, start: fileDataStart });
    }
    return parts;
  } finally {
    zip.close();
  }
}

/** Writers disagree on the case and the slashes of part names. */
const keyOf = (name: string): string => name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();

function unpack(file: string, { entry, start }: Part): Readable | Buffer[] {
  if (entry.compressedSize === 0) return [];
  const packed = createReadStream(file, { start, end: start + entry.compressedSize - 1 });
  if (entry.compressionMethod === 0) return packed;
  // A failure of either stream reaches whoever iterates the last one.
  return pipeline(packed, createInflateRaw({ chunkSize: CHUNK_BYTES }), () => {});
}

const { port1: nowhere } = new MessageChannel();
nowhere.close();

/**
 * Frees a spent block at once, by transferring it to a closed port. Left to the garbage collector, some 30 MB of
 * them pile up. Only a chunk that reaches the end of its block shows that zlib has finished with it.
 */
function release({ buffer, byteOffset, length }: Buffer): void {
  const isSpent = buffer.byteLength >= CHUNK_BYTES && byteOffset + length === buffer.byteLength;
  if (isSpent && buffer instanceof ArrayBuffer) nowhere.postMessage(null, [buffer]);
}

/** Follows a part's byte-order mark or declaration, and holds back a character that is split between chunks. */
function toUtf8(head: Buffer): (chunk: Buffer) => Buffer {
  const declared = /^<\?xml[^>]*encoding=["'](iso-8859-1|windows-125[0-8])["']/i.exec(head.toString('latin1', 0, 100));
  const encoding = head[0] === 0xff ? 'utf-16le' : head[0] === 0xfe ? 'utf-16be' : declared?.[1];
  if (!encoding) return (chunk) => chunk;
  const decoder = new TextDecoder(encoding);
  return (chunk) => Buffer.from(decoder.decode(chunk, { stream: true }));
}
