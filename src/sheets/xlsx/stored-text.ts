import { cellTooLong, type SheetLimits } from '../limits.js';
import type { XmlListener } from '../xml.js';

const ESCAPE = /_x([\da-fA-F]{4})_/g;
const ESCAPE_LENGTH = '_x000D_'.length;

/** Gathers the text of a cell or a shared string: its value, or all its runs without their phonetic guides. */
export class StoredText implements XmlListener {
  #gathered: string | undefined;
  #inText = false;
  #inPhonetic = false;

  constructor(private readonly limits: SheetLimits) {}

  open(element: string): void {
    if (element === 'v' || element === 't') {
      this.#inText = !this.#inPhonetic;
      this.#gathered ??= '';
    } else if (element === 'rPh') this.#inPhonetic = true;
    // A cell may hold its inline text a second time, as a value.
    else if (element === 'is') this.#gathered = '';
  }

  text(text: string): void {
    if (!this.#inText) return;
    this.#gathered += text;
    if (Number(this.#gathered?.length) > this.limits.cellLength * ESCAPE_LENGTH) throw cellTooLong(this.limits);
  }

  close(element: string): void {
    this.#inText = false;
    if (element === 'rPh') this.#inPhonetic = false;
  }

  /** All that was gathered since the last call; `undefined` if there was not even an empty value. */
  take(): string | undefined {
    const gathered = this.#gathered;
    this.#gathered = undefined;
    return gathered;
  }
}

/** Excel writes characters that XML cannot hold as `_x000D_`. */
export function unescaped(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(ESCAPE, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}
