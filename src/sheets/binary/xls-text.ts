const CONTINUATION = 0x003c;
const [IS_WIDE, HAS_PHONETICS, HAS_RUNS] = [1, 4, 8];

/** Reads the strings of an Excel 97 record, which may run on through the continuation records after it. */
export class RecordText {
  #at: number;
  #end: number;

  constructor(
    private readonly records: Buffer,
    record: number,
    offset: number,
  ) {
    this.#at = record + 4 + offset;
    this.#end = record + 4 + records.readUInt16LE(record + 2);
  }

  get hasMore(): boolean {
    return this.#at < this.#end || this.records.readUInt16LE(this.#end) === CONTINUATION;
  }

  next(lengthBytes: 1 | 2 = 2): string {
    let left = this.#whole(lengthBytes);
    // Some writers leave the flags off an empty string.
    if (left === 0 && !this.hasMore) return '';
    let flags = this.#whole(1);
    const runs = flags & HAS_RUNS ? this.#whole(2) : 0;
    const phonetics = flags & HAS_PHONETICS ? this.#whole(4) : 0;
    let text = '';
    while (left > 0) {
      // Each continuation says again how wide its characters are.
      if (this.#end - this.#at < (flags & IS_WIDE ? 2 : 1)) {
        this.#at = this.#end;
        flags = this.#whole(1);
      }
      const width = flags & IS_WIDE ? 2 : 1;
      const count = Math.min(left, Math.floor((this.#end - this.#at) / width));
      text += this.records.toString(width === 2 ? 'utf16le' : 'latin1', this.#at, this.#at + count * width);
      this.#at += count * width;
      left -= count;
    }
    for (let unwanted = runs * 4 + phonetics; unwanted > 0; unwanted--) this.#whole(1);
    return text;
  }

  #whole(bytes: number): number {
    let value = 0;
    for (let byte = 0; byte < bytes; byte++) {
      while (this.#at >= this.#end) this.#continue();
      value += this.records.readUInt8(this.#at++) * 256 ** byte;
    }
    return value;
  }

  #continue(): void {
    if (this.records.readUInt16LE(this.#end) !== CONTINUATION) throw new RangeError('A string outruns its record.');
    this.#at = this.#end + 4;
    this.#end = this.#at + this.records.readUInt16LE(this.#end + 2);
  }
}
