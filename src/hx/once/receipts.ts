export const DAY_MS = 24 * 60 * 60_000;

/**
 * Remembers the reply to each write, so that a repeat of the request gets that reply and writes nothing.
 * @example class SqlReceipts implements ReceiptStore { … }
 */
export interface ReceiptStore {
  /** For how many milliseconds a receipt is kept: a day unless given. A write that has waited longer is refused. */
  readonly remembersFor?: number;
  find(key: string): Promise<string | undefined>;
  /**
   * Runs `write`, and saves the receipt that it gives under `key`, in one transaction with whatever it wrote.
   * If `write` throws or `key` is taken, it undoes everything and rejects.
   */
  keep(key: string, write: () => Promise<string>): Promise<void>;
}

/**
 * Receipts in this process's memory, the router's default. It cannot undo an action's writes, and forgets on
 * restart: for those, implement `ReceiptStore` on your database.
 *
 * @example
 * new HxRouter({ receipts: new MemoryReceipts({ lifetime: 60 * 60_000 }) });
 */
export class MemoryReceipts implements ReceiptStore {
  readonly #receipts = new Map<string, { receipt: string; expires: number }>();
  readonly remembersFor: number;
  readonly #capacity: number;

  constructor({ lifetime = DAY_MS, capacity = 10_000 } = {}) {
    this.remembersFor = lifetime;
    this.#capacity = capacity;
  }

  async find(key: string): Promise<string | undefined> {
    const found = this.#receipts.get(key);
    return found && found.expires > Date.now() ? found.receipt : undefined;
  }

  async keep(key: string, write: () => Promise<string>): Promise<void> {
    const receipt = await write();
    this.#receipts.delete(key);
    this.#receipts.set(key, { receipt, expires: Date.now() + this.remembersFor });
    for (const [oldest, { expires }] of this.#receipts) {
      if (expires > Date.now() && this.#receipts.size <= this.#capacity) break;
      this.#receipts.delete(oldest);
    }
  }
}
