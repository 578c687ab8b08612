import { textCell } from '../cells/text.js';
import { checkHeldSize } from '../limits.js';
import { damaged } from '../refusals.js';
import { damage } from '../words.js';
import { streamXml } from '../xml.js';
import type { Zip } from '../zip.js';
import { StoredText, unescaped } from './stored-text.js';

const BYTES_PER_ENTRY = 24;

/** The workbook's table of text, read only as far as it is needed, so that a preview does not wait for all of it. */
export class SharedStrings {
  readonly #entries: (string | null)[] = [];
  readonly #reading: AsyncGenerator<void> | undefined;
  #lastStep: Promise<IteratorResult<void>> | undefined;

  constructor(zip: Zip, part: string | undefined) {
    if (!part) return;
    const stored = new StoredText(zip.limits);
    let heldBytes = 0;
    this.#reading = streamXml(zip, part, {
      open: (element) => stored.open(element),
      text: (text) => stored.text(text),
      close: (element) => {
        stored.close(element);
        if (element !== 'si') return;
        const text = stored.take() ?? '';
        heldBytes += text.length + BYTES_PER_ENTRY;
        checkHeldSize(heldBytes, zip.limits);
        this.#entries.push(textCell(unescaped(text)));
      },
    });
  }

  /** An entry that has been read already. */
  known(index: number): string | null | undefined {
    return this.#entries[index];
  }

  async find(index: number): Promise<string | null> {
    while (index >= this.#entries.length && (await this.#readOn()));
    const entry = this.#entries[index];
    if (entry === undefined) throw damaged(damage.textMissing());
    return entry;
  }

  /** The table's checksum is only proved at its end. */
  async verify(): Promise<void> {
    while (await this.#readOn());
  }

  async close(): Promise<void> {
    await this.#reading?.return(undefined);
  }

  async #readOn(): Promise<boolean> {
    const reading = this.#reading;
    if (!reading) return false;
    // Chained, so that a failure meets every later reader too; a generator reports it only once.
    this.#lastStep = Promise.resolve(this.#lastStep).then(() => reading.next());
    return !(await this.#lastStep).done;
  }
}
