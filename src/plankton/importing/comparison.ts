import { quote } from '../../base/wording.js';
import type { Database } from '../../db/database.js';
import { type HeldRecord, type HeldSample, type HeldVersion, Holdings } from '../model/holdings.js';
import { stateFields } from '../model/revisions.js';
import { stateOf } from '../model/sample.js';
import { type Sighting, sightingKey } from '../model/versions.js';
import { type Draft, type DraftMission, type DraftSample, identityOf, type Run, scopeOf } from './draft.js';
import type { Findings } from './findings.js';
import { headerOf } from './headers.js';
import { LookAlikes } from './look-alikes.js';
import type { Plan, SamplePlan } from './plan.js';
import type { ImportRequest } from './request.js';
import {
  contentOf,
  counterpart,
  groupBy,
  kindOf,
  type Line,
  linesOf,
  matchRecords,
  saysTheSame,
} from './sample-match.js';
import { warnOfDisagreements, warnOfTwins } from './sample-warnings.js';
import { words } from './words.js';

const RECORDS_A_BATCH = 2000;
const SAMPLES_A_BATCH = 200;

export interface Comparing {
  readonly db: Database;
  readonly request: ImportRequest;
  readonly draft: Draft;
  readonly plan: Plan;
  readonly findings: Findings;
  afterBatch(): Promise<void>;
}

/** Works out what a draft does to one mission, a few samples at a time, and notes it in the plan and the findings. */
export class Comparison {
  /** The stored samples that the sheet names. */
  readonly #named = new Set<number>();
  readonly #identities = new Map<number, string>();
  readonly #lookAlikes: LookAlikes;
  #holdings: Holdings | undefined;
  /** The revisions that came from this very table. The sheet speaks for all that they gave, however it is now read. */
  #earlier: number[] = [];

  constructor(
    private readonly work: Comparing,
    private readonly mission: DraftMission,
  ) {
    this.#lookAlikes = new LookAlikes(work.draft);
  }

  async run(missionId: number | null): Promise<void> {
    const { db, draft, afterBatch } = this.work;
    this.#holdings = missionId === null ? undefined : await Holdings.of(db, missionId);
    this.#earlier = this.#holdings?.revisionsFrom(draft.digest) ?? [];
    for (const batch of inBatches(draft.samplesOf(this.mission))) {
      const stored = await this.#holdings?.named(batch.map(({ name }) => name));
      const byName = groupBy(stored ?? [], ({ name }) => name);
      for (const sample of batch) this.#compare(sample, byName.get(sample.name) ?? []);
      await afterBatch();
    }
    if (this.#holdings && (this.#earlier.length > 0 || !this.#lookAlikes.isEmpty))
      await this.#findRenamed(this.#holdings);
  }

  get #hasGaps(): boolean {
    return this.work.draft.issues.count.error > 0;
  }

  get #mayWithdraw(): boolean {
    const { keepExisting, skipInvalid } = this.work.request;
    return !keepExisting && !skipInvalid && !this.#hasGaps;
  }

  #compare(sample: DraftSample, namesakes: HeldSample[]): void {
    const { draft, findings } = this.work;
    const [lines, kind] = [linesOf(draft, sample), kindOf(sample)];
    const twins = groupBy(lines, ({ identity }) => identity);
    findings.samples++;
    warnOfTwins(draft, sample, twins.values());
    warnOfDisagreements(draft, sample);
    const unclaimed = namesakes.filter(({ id }) => !this.#named.has(id));
    const held = counterpart(kind, lines, unclaimed);
    if (held) this.#named.add(held.id);
    const endings = held ? this.#revise(sample, lines, twins, held) : [];
    for (const line of lines) {
      if (line.outcome !== null) continue;
      this.mission.tally.added++;
      if (this.#holdings && findings.wants('added', line.row))
        findings.note(sample.name, line.row, undefined, contentOf(line));
    }
    const { state } = this.#plan({ ...sample, kind }, held, lines, endings);
    if (!this.#holdings || held?.state || !state) return;
    const counts = lines.map(({ category, record }) => ({ taxon: category.taxon, value: record[2] }));
    this.#lookAlikes.note(sample.name, state, counts);
  }

  /** Gives each line that is already stored its outcome. Returns the versions that end. */
  #revise(sample: DraftSample, lines: Line[], twins: Map<string, Line[]>, held: HeldSample): HeldVersion[] {
    const { draft, findings, request } = this.work;
    const { tally } = this.mission;
    const { pairs, missing, unsure } = matchRecords(twins, held.records, this.#identify, this.#hasGaps);
    for (const { row, category } of unsure) {
      const warning = words.twinsUnsure({ taxon: quote(category.taxon), sample: quote(sample.name) });
      draft.issues.warn(warning, row, headerOf('taxon', draft.preview));
    }
    const endings: HeldVersion[] = [];
    for (const [line, { firstId, said, current }] of pairs) {
      const content = contentOf(line);
      // What a person has made of a record stands until the sheet says something new of it.
      line.outcome = saysTheSame(content, said) || saysTheSame(content, current) ? 0 : firstId;
      tally[line.outcome === 0 ? 'unchanged' : current ? 'updated' : 'added']++;
      if (line.outcome === 0) continue;
      if (current !== said) findings.overruled++;
      findings.note(sample.name, line.row, current, content);
      findings.atStake(current ?? said);
      if (current) endings.push(current);
    }
    const scopes = new Set([...lines.map(({ scope }) => scope), ...sample.runs.flatMap(({ uncounted }) => uncounted)]);
    const lacking = missing.filter(({ said }) => scopes.has(scopeOf(said)) || this.#earlier.includes(said.revision_id));
    if (!this.#mayWithdraw && !request.keepExisting) findings.spared += lacking.length;
    return endings.concat(this.#withdraw(held, lacking, this.#mayWithdraw));
  }

  #withdraw(held: HeldSample, records: readonly HeldRecord[], isWanted: boolean): HeldVersion[] {
    const { findings } = this.work;
    return records.flatMap(({ said, current }) => {
      if (current) findings.atStake(current);
      if (!current || !isWanted) return [];
      if (current !== said) findings.overruled++;
      findings.note(held.name, null, current, undefined);
      this.mission.tally.withdrawn++;
      return current;
    });
  }

  /** The stored samples that the sheet does not name, though it gave them before or seems to give them now. */
  async #findRenamed(holdings: Holdings): Promise<void> {
    const { draft, findings, request, afterBatch } = this.work;
    const measures = new Set(draft.categories.map(({ category }) => category.measure));
    for await (const places of holdings.places(this.#earlier)) {
      const unnamed = places.filter(({ sample_id }) => !this.#named.has(sample_id));
      const suspects = unnamed.filter((place) => place.sighting !== null || this.#lookAlikes.anyAt(place));
      for (const held of await holdings.withIds(suspects.map(({ sample_id }) => sample_id))) {
        const name = this.#lookAlikes.nameOf(held);
        const isOwn = ({ said }: HeldRecord): boolean => this.#earlier.includes(said.revision_id);
        const wasGiven = suspects.some(({ sample_id, sighting }) => sample_id === held.id && sighting !== null);
        if (name === undefined && !wasGiven) continue;
        const records = held.records.filter(
          (it) => it.current && (isOwn(it) || (name && measures.has(it.said.measure))),
        );
        const isReplaced = this.#mayWithdraw && (wasGiven || request.replaceAlike === true);
        const endings = this.#withdraw(held, records, isReplaced);
        if (isReplaced) this.#plan({ name: held.name, kind: held.kind, runs: [] }, held, [], endings);
        if (records.length > 0 && (isReplaced || name))
          findings.alike[isReplaced ? 'replaced' : 'kept'].add(held, name, records.length);
      }
      await afterBatch();
    }
  }

  #plan(
    { name, kind, runs }: DraftSample & Pick<SamplePlan, 'kind'>,
    held: HeldSample | undefined,
    lines: Line[],
    endings: HeldVersion[],
  ): SamplePlan {
    const ended = new Set(endings);
    const kept = held?.records.flatMap(({ current }) => (current && !ended.has(current) ? current : [])) ?? [];
    const { sightings, writes } = writesOf(lines, runs);
    const records = kept.length + lines.filter(({ outcome }) => outcome !== 0).length;
    const time = runs.find((run) => run.time !== null)?.time ?? held?.state?.time ?? null;
    const rows = [...kept, ...sightings];
    const state = rows.length > 0 ? stateOf(rows, records, time) : null;
    const isAsBefore = stateFields.every((field) => state?.[field] === held?.state?.[field]);
    const change = isAsBefore ? { ends: null, state: null } : { ends: held?.state?.id ?? null, state };
    const ids = endings.map(({ id }) => id);
    const plan = { id: held?.id ?? null, name, kind, sightings, ...change, endings: ids, runs: writes };
    if (!isAsBefore || writes.length + ids.length > 0) this.work.plan.add(this.mission, plan);
    return plan;
  }

  readonly #identify = (version: HeldVersion): string => {
    const identity = this.#identities.get(version.category_id) ?? identityOf(version);
    this.#identities.set(version.category_id, identity);
    return identity;
  };
}

/** A sample in which nothing was counted is still a sample, so it keeps what its rows say. */
function writesOf(lines: readonly Line[], runs: readonly Run[]): { sightings: Sighting[]; writes: SamplePlan['runs'] } {
  const sightings: Sighting[] = [];
  const indexes = new Map<string, number>();
  const writes: SamplePlan['runs'] = [];
  let start = 0;
  for (const { position, sighting: said, records } of runs) {
    const outcomes = lines.slice(start, start + records.length).map(({ outcome }) => outcome);
    start += records.length;
    if (lines.length > 0 && outcomes.every((outcome) => outcome === 0)) continue;
    const sighting = indexes.get(sightingKey(said)) ?? sightings.push(said) - 1;
    indexes.set(sightingKey(said), sighting);
    if (records.length > 0)
      writes.push({ position, sighting, ...(outcomes.some((it) => it !== null) && { outcomes }) });
  }
  return { sightings, writes };
}

function* inBatches(samples: Iterable<DraftSample>): Generator<DraftSample[]> {
  let [batch, size]: [DraftSample[], number] = [[], 0];
  for (const sample of samples) {
    for (const { records } of sample.runs) size += records.length;
    if (batch.push(sample) < SAMPLES_A_BATCH && size < RECORDS_A_BATCH) continue;
    yield batch;
    [batch, size] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}
