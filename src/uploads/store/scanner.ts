import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { connect } from 'node:net';
import { gzipSync } from 'node:zlib';
import { codeOf } from '../../base/error-code.js';
import { Refusal } from '../../base/refusal.js';
import type { ScannerAddress } from '../../settings.js';
import { words } from '../words.js';
import type { Content } from './store.js';

// clamd gives up on a file after two minutes, unless it is told otherwise.
const SILENCE_MS = 150_000;
const TRUST_MS = 10 * 60_000;
const PAST_A_LIMIT = /size limit exceeded|Heuristics\.Limits\.Exceeded/;
// English: for the log.
const HUNG_UP = 'clamd hung up before it had the whole file.';
// clamd allows no MaxRecursion above 100.
const TOO_DEEP = 110;

/** ClamAV's daemon. Only its plain word that a file is clean lets that file pass. */
export class Scanner {
  #trustedUntil = 0;

  constructor(private readonly address: ScannerAddress) {}

  async requireClean(path: string, name: string): Promise<void> {
    await this.#requireHonestLimits();
    const verdict = await this.#scan(createReadStream(path));
    if (verdict === 'stream: OK') return;
    // clamd hangs up on a stream past its limit, and its reason may be lost with the connection. Or else it has died.
    if (verdict === HUNG_UP) {
      this.#trustedUntil = 0;
      await this.#requireHonestLimits();
    }
    if (verdict === HUNG_UP || PAST_A_LIMIT.test(verdict))
      throw new Refusal(words.tooLargeToScan({ name }), 'too-large');
    const [, virus] = /^stream: (.+) FOUND$/.exec(verdict) ?? [];
    throw virus ? new Refusal(words.infected({ name, virus })) : this.#away(new Error(verdict));
  }

  // As it is shipped, clamd answers OK for what it has skipped as too large. Only a file past a limit shows whether it does.
  async #requireHonestLimits(): Promise<void> {
    if (Date.now() < this.#trustedUntil) return;
    // English: only clamd reads it.
    let nested = Buffer.from('Ringnet asks whether AlertExceedsMax is on.');
    for (let depth = 0; depth < TOO_DEEP; depth++) nested = gzipSync(nested);
    const verdict = await this.#scan([nested]);
    if (verdict === 'stream: OK') throw new Refusal(words.scannerSkips(), 'unavailable');
    if (!PAST_A_LIMIT.test(verdict)) throw this.#away(new Error(verdict));
    this.#trustedUntil = Date.now() + TRUST_MS;
  }

  async #scan(content: Content): Promise<string> {
    const socket = connect({ ...this.address, timeout: SILENCE_MS });
    let answer = '';
    let fault: unknown;
    socket
      .on('data', (data) => (answer += data))
      .on('timeout', () => socket.destroy(new Error('clamd went silent.')))
      .on('error', (error) => (fault = error));
    const closed = once(socket, 'close').catch(() => {});
    const send = (bytes: Uint8Array | string): Promise<unknown> => new Promise((sent) => socket.write(bytes, sent));
    try {
      await send('zINSTREAM\0');
      for await (const bytes of content) {
        if (answer || !socket.writable) break;
        await send(framed(bytes));
      }
      // Never after a part of the file, which clamd would then judge as the whole.
      if (!answer && socket.writable) await send(framed(Buffer.alloc(0)));
      await closed;
    } finally {
      socket.destroy();
    }
    if (answer.includes('\0')) return answer.slice(0, answer.indexOf('\0'));
    if (['EPIPE', 'ECONNRESET'].includes(codeOf(fault))) return HUNG_UP;
    throw this.#away(fault);
  }

  #away(cause: unknown): Refusal {
    this.#trustedUntil = 0;
    return new Refusal(words.scannerAway(), 'unavailable', { cause });
  }
}

function framed(bytes: Uint8Array): Buffer {
  const length = Buffer.alloc(4);
  length.writeUInt32BE(bytes.length);
  return Buffer.concat([length, bytes]);
}
