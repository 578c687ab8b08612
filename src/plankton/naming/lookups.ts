import { type RawBuilder, sql } from 'kysely';
import { z } from 'zod';
import { english, storedMessage, translationsColumn, type Wording } from '../../base/message.js';
import { Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import { type Classification, classifications, keepClassifications } from '../model/classifications.js';
import { type Lookup, queryFor, questionsFor } from './match.js';
import { Names } from './names.js';
import { words } from './words.js';
import { BATCH_SIZE, type Worms } from './worms.js';

/** One call to WoRMS. `done` tells a repeat of it from the next. */
export const LookupTask = z.object({ name: z.literal('lookup'), lookupId: z.int(), done: z.int() });
export type LookupTask = z.infer<typeof LookupTask>;

const Batch = z.object({
  taxa: z.array(z.object({ id: z.number(), name: z.string() })),
  aphiaIds: z.array(z.number()),
});

/** Asks WoRMS, one job for each batch. So a restart or a dead link loses nothing, and no import waits for long. */
export class Lookups {
  constructor(
    private readonly db: Database,
    private readonly backlog: { add(task: LookupTask, lane: 'long'): Promise<void> },
  ) {}

  async latest(): Promise<Lookup | undefined> {
    const columns = ['state', 'done', 'total', 'failure', 'translations'] as const;
    const row = await this.db.selectFrom('lookups').select(columns).executeTakeFirst();
    if (!row) return undefined;
    const { failure, translations, ...progress } = row;
    return { ...progress, failure: failure === null ? null : storedMessage(failure, translations) };
  }

  /** Only one runs at a time, so this joins any that is running. `again` repeats the names that found nothing. */
  async start({ again = false } = {}): Promise<void> {
    const { db } = this;
    const { taxa, aphiaIds } = questionsFor(await new Names(db).all(), again);
    const batches = [
      ...inBatches(taxa).map((some) => ({ taxa: some.map(({ id, name }) => ({ id, name })), aphiaIds: [] })),
      ...inBatches(aphiaIds).map((some) => ({ taxa: [], aphiaIds: some })),
    ];
    await db.exclusively('lookups', async () => {
      if ((await this.latest())?.state === 'running') return;
      if (batches.length === 0) throw new Refusal(words.nothingToAsk(), 'conflict');
      await db.deleteFrom('lookups').execute();
      const { id } = await db
        .insertInto('lookups')
        .values({ state: 'running', batches: JSON.stringify(batches), done: 0, total: taxa.length + aphiaIds.length })
        .returning('id')
        .executeTakeFirstOrThrow();
      await this.backlog.add({ name: 'lookup', lookupId: id, done: 0 }, 'long');
    });
  }

  async stop(): Promise<void> {
    await this.db.updateTable('lookups').set({ state: 'stopped' }).where('state', '=', 'running').execute();
  }

  async perform(task: LookupTask, worms: Worms): Promise<void> {
    const { db } = this;
    const row = await db.selectFrom('lookups').select('batches').where(isAt(task)).executeTakeFirst();
    const [batch, ...later] = z.array(Batch).parse(JSON.parse(row?.batches ?? '[]'));
    if (!batch) return;
    try {
      const queries = [...new Set(batch.taxa.map(({ name }) => queryFor(name)))];
      const answers = queries.length > 0 ? await worms.match(queries) : [];
      const found = [...answers.flat().map(({ taxon }) => taxon), ...(await worms.classify(batch.aphiaIds))];
      found.push(...(await worms.classify(await this.#unknownSuccessors(found))));
      await db.exclusively('taxa', async () => {
        const done = task.done + batch.taxa.length + batch.aphiaIds.length;
        const next = { done, batches: JSON.stringify(later), state: later.length > 0 ? 'running' : 'done' } as const;
        const { numUpdatedRows } = await db
          .updateTable('lookups')
          .set(next)
          .where(isAt(task))
          .executeTakeFirstOrThrow();
        if (!numUpdatedRows) return;
        await keepClassifications(db, found);
        for (const taxon of batch.taxa) {
          await new Names(db).answer(taxon, answers[queries.indexOf(queryFor(taxon.name))] ?? []);
        }
        if (later.length > 0) await this.backlog.add({ ...task, done }, 'long');
      });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      await failLookup(db, task, error);
    }
  }

  /** A superseded name rolls up by the classification of the name that took its place. */
  async #unknownSuccessors(found: readonly Classification[]): Promise<number[]> {
    const known = await classifications(this.db);
    const wanted = new Set(found.flatMap(({ accepted_id }) => accepted_id ?? []));
    return [...wanted].filter((id) => !known.get(id)?.kingdom && !found.some(({ aphia_id }) => aphia_id === id));
  }
}

export async function failLookup(db: Database, task: LookupTask, reason: Wording = words.keptFailing()): Promise<void> {
  const failure = { failure: english(reason), translations: translationsColumn(reason) };
  await db
    .updateTable('lookups')
    .set({ state: 'failed', ...failure })
    .where(isAt(task))
    .execute();
}

const isAt = ({ lookupId, done }: LookupTask): RawBuilder<boolean> =>
  sql<boolean>`id = ${lookupId} and done = ${done} and state = 'running'`;

function inBatches<T>(all: readonly T[]): T[][] {
  const count = Math.ceil(all.length / BATCH_SIZE);
  return Array.from({ length: count }, (_, index) => all.slice(index * BATCH_SIZE, (index + 1) * BATCH_SIZE));
}
