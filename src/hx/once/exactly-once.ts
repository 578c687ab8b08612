import { createHash, createHmac } from 'node:crypto';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { HxError } from '../core/error.js';
import type { HttpResponse } from '../core/response.js';
import type { RawValues } from '../forms/values.js';
import { words } from '../scope.js';
import { DAY_MS, type ReceiptStore } from './receipts.js';

export interface Write {
  readonly owner: string;
  readonly key: string;
  readonly action: string;
  readonly values: RawValues;
  /** Milliseconds since the browser may first have sent it. */
  readonly age: number;
}

/** Stored as JSON, and read by later releases: fields may be added, never changed. */
interface Receipt extends Omit<HttpResponse, 'body'> {
  fingerprint: string;
  body: string;
  encoding: 'utf8' | 'base64';
}

export class ExactlyOnce {
  readonly #running = new Map<string, Promise<unknown>>();

  constructor(private readonly store: ReceiptStore) {}

  async run(write: Write, perform: () => Promise<HttpResponse>): Promise<HttpResponse> {
    const id = createHash('sha256')
      .update(JSON.stringify([write.owner, write.key]))
      .digest('base64url');
    const fingerprint = await fingerprintOf(write);
    // Its receipt may have expired, and then it would happen twice. The margin is for its time on the way.
    const isTooOld = write.age > 0.9 * (this.store.remembersFor ?? DAY_MS);
    const refuse = (): Promise<never> => Promise.reject(new HxError(words().waitedTooLong, { status: 409 }));
    // Repeats that race in this process take turns. Between processes, the store's unique key decides.
    const attempt = (): Promise<Receipt> => this.#findOrPerform(id, fingerprint, isTooOld ? refuse : perform);
    const turn = this.#running.get(id)?.then(attempt, attempt) ?? attempt();
    this.#running.set(id, turn);
    const receipt = await turn.finally(() => this.#running.get(id) === turn && this.#running.delete(id));
    if (receipt.fingerprint !== fingerprint) {
      throw new HxError('This Idempotency-Key was already used with other input.', { status: 422 });
    }
    const { status, headers, body, encoding } = receipt;
    return { status, headers, body: encoding === 'utf8' ? body : Buffer.from(body, encoding) };
  }

  async #findOrPerform(id: string, fingerprint: string, perform: () => Promise<HttpResponse>): Promise<Receipt> {
    let receipt = await this.store.find(id);
    if (receipt !== undefined) return JSON.parse(receipt);
    let written = '';
    try {
      await this.store.keep(id, async () => {
        written = JSON.stringify(await receiptFor(await perform(), fingerprint));
        return written;
      });
      return JSON.parse(written);
    } catch (error) {
      // If a twin in another process won, this failure is only the echo of its success. If the store cannot
      // say, its own failure is the one to report, so that the browser tries again.
      receipt = await this.store.find(id);
      if (receipt === undefined) throw error;
      return JSON.parse(receipt);
    }
  }
}

// Keyed by the request's key, which is never stored, so a receipt gives away nothing about a password.
async function fingerprintOf({ key, action, values }: Write): Promise<string> {
  const hash = createHmac('sha256', key).update(action);
  for (const name of Object.keys(values).sort()) {
    for (const value of [values[name]].flat()) {
      hash.update(JSON.stringify([name, value instanceof File ? [value.name, value.size] : value]));
      if (value instanceof File) for await (const chunk of value.stream() as any) hash.update(chunk);
    }
  }
  return hash.digest('base64url');
}

async function receiptFor({ body, ...response }: HttpResponse, fingerprint: string): Promise<Receipt> {
  if (typeof body === 'string') return { ...response, fingerprint, body, encoding: 'utf8' };
  const bytes = body instanceof Readable ? await buffer(body) : body;
  return { ...response, fingerprint, body: bytes.toString('base64'), encoding: 'base64' };
}
