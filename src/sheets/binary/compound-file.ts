import { damaged } from '../refusals.js';
import { damage } from '../words.js';

const HEADER_BYTES = 512;
const ENTRY_BYTES = 128;
const MINI_SECTOR_BYTES = 64;
const STREAM = 2;

/** Data in sectors, with a table that names the sector after each one. */
interface Store {
  readonly data: Buffer;
  readonly sectorBytes: number;
  readonly table: Buffer;
}

/**
 * The container of an xls file ([MS-CFB]). SheetJS has a reader of its own, but that one follows a damaged file's
 * circular chain of sectors until the process runs out of memory.
 */
export class CompoundFile {
  readonly #store: Store;
  readonly #directory: Buffer;

  constructor(private readonly bytes: Buffer) {
    const sectorBytes = bytes.readUInt16LE(30) === 12 ? 4096 : 512;
    const data = bytes.subarray(sectorBytes);
    this.#store = { data, sectorBytes, table: sectorTable(bytes, data, sectorBytes) };
    this.#directory = chain(this.#store, bytes.readInt32LE(48));
  }

  /** A stream at the top level, since an embedded document has streams of the same names. */
  stream(name: string): Buffer | undefined {
    const ids = new Set([this.#entry(0).readInt32LE(76)]);
    for (const id of ids) {
      if (id < 0) continue;
      const entry = this.#entry(id);
      const found = entry.toString('utf16le', 0, entry.readUInt16LE(64) - 2);
      if (entry[66] === STREAM && found.toLowerCase() === name.toLowerCase()) return this.#contentOf(entry);
      ids.add(entry.readInt32LE(68)).add(entry.readInt32LE(72));
    }
    return undefined;
  }

  #entry(id: number): Buffer {
    return this.#directory.subarray(id * ENTRY_BYTES, (id + 1) * ENTRY_BYTES);
  }

  #contentOf(entry: Buffer): Buffer {
    const size = entry.readUInt32LE(120);
    const isSmall = size < this.bytes.readUInt32LE(56);
    const content = chain(isSmall ? this.#miniStore() : this.#store, entry.readInt32LE(116), size);
    if (content.length < size) throw damaged(damage.cutShort());
    return content.subarray(0, size);
  }

  #miniStore(): Store {
    return {
      data: chain(this.#store, this.#entry(0).readInt32LE(116)),
      sectorBytes: MINI_SECTOR_BYTES,
      table: chain(this.#store, this.bytes.readInt32LE(60)),
    };
  }
}

/** The header lists the table's first sectors, and further lists each end with the place of the next. */
function sectorTable(header: Buffer, data: Buffer, sectorBytes: number): Buffer {
  const sector = (id: number): Buffer => data.subarray(id * sectorBytes, (id + 1) * sectorBytes);
  const count = header.readUInt32LE(44);
  if (count * sectorBytes > data.length) throw damaged(damage.cutShort());
  const sectors: Buffer[] = [];
  let list = header.subarray(76, HEADER_BYTES);
  let next = header.readInt32LE(68);
  for (let at = 0; sectors.length < count; at += 4) {
    if (at === list.length) {
      [list, next] = [sector(next).subarray(0, -4), sector(next).readInt32LE(sectorBytes - 4)];
      at = 0;
    }
    sectors.push(sector(list.readInt32LE(at)));
  }
  return Buffer.concat(sectors);
}

function chain({ data, sectorBytes, table }: Store, first: number, size = Number.POSITIVE_INFINITY): Buffer {
  const sectors = new Map<number, Buffer>();
  for (let id = first; id >= 0 && sectors.size * sectorBytes < size; id = table.readInt32LE(id * 4)) {
    if (id * sectorBytes >= data.length) throw damaged(damage.cutShort());
    if (sectors.has(id)) throw damaged(damage.badContents());
    sectors.set(id, data.subarray(id * sectorBytes, (id + 1) * sectorBytes));
  }
  return Buffer.concat([...sectors.values()]);
}
