import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { Refusal } from '../../base/refusal.js';
import type { Classification } from '../model/classifications.js';
import type { Candidate } from './match.js';
import { words } from './words.js';

/** WoRMS takes 50. Half of that answers sooner, and keeps the address short. */
export const BATCH_SIZE = 25;

const ATTEMPTS = 3;
const LONGEST_WAIT_MS = 20_000;

/** WoRMS blocks a client at about 18 requests a second, so a pause comes before each. */
const PATIENCE = { pauseMs: 250, retryMs: 2000, timeoutMs: 90_000 };

const Text = z
  .string()
  .nullish()
  .transform((text) => text?.replace(/\p{Cc}/gu, ' ').trim() || null);

// A quarantined record has an id and little else.
const AphiaRecord = z.object({
  ...{ AphiaID: z.int32().positive(), valid_AphiaID: z.int32().nullish(), match_type: Text },
  ...{ scientificname: Text, authority: Text, status: Text, rank: Text, valid_name: Text },
  ...{ kingdom: Text, phylum: Text, class: Text, order: Text, family: Text, genus: Text },
});

const Records = z
  .array(AphiaRecord.nullable())
  .nullable()
  .transform((records) =>
    (records ?? []).flatMap((record): Candidate[] => {
      if (!record) return [];
      const { AphiaID, scientificname, valid_AphiaID, valid_name, match_type, ...rest } = record;
      const name = scientificname ?? valid_name;
      const accepted = { accepted_id: valid_AphiaID || null, accepted_name: valid_name };
      return name === null
        ? []
        : [{ match: match_type ?? '', taxon: { aphia_id: AphiaID, name, ...accepted, ...rest } }];
    }),
  );

/** The REST service of the World Register of Marine Species. Whatever goes wrong with it is a `Refusal`. */
export class Worms {
  readonly #base: URL;

  constructor(
    address: string,
    private readonly patience = PATIENCE,
  ) {
    this.#base = new URL(address.replace(/\/*$/, '/'));
  }

  /** The candidates for each name, in the order given. */
  async match(names: readonly string[]): Promise<Candidate[][]> {
    const query = [...names.map((name) => `scientificnames%5B%5D=${encodeURIComponent(name)}`), 'marine_only=false'];
    const found = await this.#get(`AphiaRecordsByMatchNames?${query.join('&')}`, z.array(Records));
    if (found === undefined) return names.map(() => []);
    if (found.length === names.length) return found;
    // Only its place links an answer to its name, so a reply of another length would give names the wrong ids.
    if (names.length === 1) throw this.#notWorms();
    const half = Math.ceil(names.length / 2);
    return [...(await this.match(names.slice(0, half))), ...(await this.match(names.slice(half)))];
  }

  /** An id that WoRMS does not know is left out. */
  async classify(aphiaIds: readonly number[]): Promise<Classification[]> {
    const found: Classification[] = [];
    for (let start = 0; start < aphiaIds.length; start += BATCH_SIZE) {
      const query = aphiaIds.slice(start, start + BATCH_SIZE).map((id) => `aphiaids%5B%5D=${id}`);
      const records = await this.#get(`AphiaRecordsByAphiaIDs?${query.join('&')}`, Records);
      found.push(...(records ?? []).map(({ taxon }) => taxon));
    }
    return found;
  }

  async #get<T>(call: string, Answer: z.ZodType<T>): Promise<T | undefined> {
    for (let attempt = 1; ; attempt++) {
      const { status, body, retryAfter } = await this.#fetch(call);
      if (status === 204) return undefined;
      if (status < 300) return this.#read(body, Answer);
      const waitMs = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : this.patience.retryMs * attempt ** 2;
      if ((status !== 429 && status < 500) || attempt === ATTEMPTS || waitMs > LONGEST_WAIT_MS) {
        throw new Refusal(status === 429 ? words.tooOften() : words.badStatus({ status }));
      }
      await sleep(waitMs);
    }
  }

  async #fetch(call: string): Promise<{ status: number; body: string; retryAfter: string }> {
    const { pauseMs, timeoutMs } = this.patience;
    await sleep(pauseMs);
    const signal = AbortSignal.timeout(timeoutMs);
    try {
      const reply = await fetch(new URL(call, this.#base), { signal, headers: { Accept: 'application/json' } });
      return { status: reply.status, body: await reply.text(), retryAfter: reply.headers.get('Retry-After') ?? '' };
    } catch {
      const { host } = this.#base;
      throw new Refusal(signal.aborted ? words.tooSlow({ seconds: timeoutMs / 1000 }) : words.noLink({ host }));
    }
  }

  #read<T>(body: string, Answer: z.ZodType<T>): T {
    try {
      return Answer.parse(JSON.parse(body));
    } catch {
      throw this.#notWorms();
    }
  }

  #notWorms(): Refusal {
    return new Refusal(words.notWorms({ host: this.#base.host }));
  }
}
