// From a file to records: read-draft.ts reads it, comparison.ts works out what it changes, and plan.ts stores that.
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { explainFullDisk } from '../../base/full-disk.js';
import { Refusal } from '../../base/refusal.js';
import { quote } from '../../base/wording.js';
import type { Database } from '../../db/database.js';
import { ImportIssues } from '../model/import-issues.js';
import { MappingStore } from '../model/mappings.js';
import { Missions } from '../model/missions.js';
import type { Issue } from '../model/record.js';
import type { Revision } from '../model/revisions.js';
import { Staging } from '../model/staging.js';
import { Comparison } from './comparison.js';
import { Draft } from './draft.js';
import { Findings } from './findings.js';
import { Plan } from './plan.js';
import { readDraft } from './read-draft.js';
import { Report } from './report.js';
import type { ImportRequest, Progress } from './request.js';
import { words } from './words.js';

const WAIT_MS = 200;
const ISSUES_SHOWN = 100;
const MISSIONS_SHOWN = 100;

type Checkpoint = (step: Progress['step'], stored?: number) => Promise<void>;

/**
 * Checks a sheet and, unless it is a dry run, imports it whole or not at all. A fault in the file gives a `refused`
 * report; one in the system, such as a full disk, is thrown. It keeps its thread busy: call it outside any
 * transaction, and not on a server's main thread.
 */
export async function importSheet(db: Database, request: ImportRequest): Promise<Report> {
  const earlier = !request.dryRun && (await publishedUnder(db, request.key));
  if (earlier) return earlier;
  const draft = new Draft();
  const checkpoint: Checkpoint = async (step, stored = 0) => {
    await nextTurn();
    await request.onProgress?.({ step, rows: draft.rows, stored });
  };
  let staging: Staging | undefined;
  try {
    await readDraft(db, request, draft, () => checkpoint('reading'));
    const { key = null, userId, file } = request;
    const sheet = draft.preview?.sheet ?? '';
    staging = await Staging.open(db, { key, user_id: userId, file: file.name, sheet, digest: draft.digest });
    return await new Attempt(db, request, draft, staging, checkpoint).run();
  } catch (error) {
    // If even this cannot be written, the import falls silent and is swept as a killed one is.
    await staging?.abandon().catch(() => {});
    throw explainFullDisk(error);
  } finally {
    draft.close();
  }
}

/** The report of the import that has landed under this key, if one has. */
export async function publishedUnder(db: Database, key: string | undefined): Promise<Report | undefined> {
  if (key === undefined) return undefined;
  const imports = db.selectFrom('imports').select('report').where('state', '=', 'imported');
  const found = await imports.where('key', '=', key).executeTakeFirst();
  return found?.report ? Report.parse(JSON.parse(found.report)) : undefined;
}

/** Takes a draft to its report. A check and an import differ only in whether the plan is then stored. */
class Attempt {
  readonly #plan: Plan;

  constructor(
    private readonly db: Database,
    private readonly request: ImportRequest,
    private readonly draft: Draft,
    private readonly staging: Staging,
    private readonly checkpoint: Checkpoint,
  ) {
    this.#plan = new Plan(draft);
  }

  async run(): Promise<Report> {
    const { db, request, draft, staging } = this;
    const isRefused = !draft.isUsable || (draft.issues.count.error > 0 && !request.skipInvalid);
    if (isRefused || request.dryRun) {
      const report = await this.#report(isRefused ? 'refused' : 'checked');
      await staging.end(report.status, report);
      return report;
    }
    const revisions = await this.#waitForTurn();
    const earlier = await publishedUnder(db, request.key);
    if (earlier) {
      await staging.abandon();
      return earlier;
    }
    const report = await this.#report('imported');
    if (request.agreed && !isAsAgreed(report, request.agreed)) throw new Refusal(words.changedSince(), 'conflict');
    await this.#store([...revisions.values()]);
    await staging.publish(report, () => this.#rememberMapping());
    return report;
  }

  async #waitForTurn(): Promise<Map<string, Revision>> {
    for (;;) {
      const revisions = await this.staging.claim([...this.draft.missions.keys()]);
      if (revisions) return revisions;
      await this.checkpoint('waiting');
      await sleep(WAIT_MS);
    }
  }

  async #report(status: Report['status']): Promise<Report> {
    const { db, draft, request } = this;
    const { preview } = draft;
    const missions = await new Missions(db).identify(draft.isUsable ? [...draft.missions.keys()] : []);
    const afterBatch = async (): Promise<void> => {
      await this.staging.keepAlive();
      await this.checkpoint('comparing');
    };
    const work = { db, draft, request, plan: this.#plan, findings: new Findings(), afterBatch };
    for (const { name, id, similar } of missions) {
      if (similar) draft.issues.warn(words.similarMission({ name: quote(name), similar: quote(similar) }));
      const mission = draft.missions.get(name);
      if (mission) await new Comparison(work, mission).run(id);
    }
    return {
      id: this.staging.importId,
      status,
      canSkipInvalid: status === 'refused' && draft.isUsable,
      layout: preview?.layout ?? null,
      sheet: preview?.sheet ?? null,
      headerRow: preview?.headerRow ?? null,
      rows: draft.rows,
      ...work.findings.conclude(draft, request),
      added: draft.total('added'),
      updated: draft.total('updated'),
      unchanged: draft.total('unchanged'),
      withdrawn: draft.total('withdrawn'),
      errors: draft.issues.count.error,
      warnings: draft.issues.count.warning,
      issues: await this.#keepIssues(),
      missions: missions.slice(0, MISSIONS_SHOWN),
      questions: preview?.questions ?? [],
      proposedMapping: preview?.questions.some(({ option }) => option === 'mapping') ? preview.mapping : null,
      columns: preview?.columns ?? [],
      numbers: draft.numbers ?? null,
      kinds: draft.issues.kinds.all(),
    };
  }

  /** Stores them all, and gives the first few. */
  async #keepIssues(): Promise<Issue[]> {
    const { db, staging } = this;
    let first: Issue[] | undefined;
    let position = 0;
    for (const issues of this.draft.issues.inOrder()) {
      first ??= issues.slice(0, ISSUES_SHOWN);
      await staging.write(() => new ImportIssues(db).add(staging.importId, position, issues));
      position += issues.length;
      await this.checkpoint('comparing');
    }
    return first ?? [];
  }

  async #store(revisions: Revision[]): Promise<void> {
    const { db, draft, staging } = this;
    const total = draft.total('added') + 2 * draft.total('updated') + draft.total('withdrawn');
    const isChecklist = Boolean(draft.preview?.blanks) || this.request.options?.blanks === 'not-counted';
    let done = 0;
    for await (const written of this.#plan.store(db, staging, revisions, isChecklist)) {
      done += written;
      await this.checkpoint('storing', done / total);
    }
    for (const { index, tally } of draft.missions.values()) {
      const revision = revisions[index];
      if (revision) await staging.tally(revision, tally);
    }
    await this.checkpoint('storing', 1);
  }

  async #rememberMapping(): Promise<void> {
    const { preview } = this.draft;
    if (preview?.mapping) await new MappingStore(this.db).remember(preview.signature, preview.mapping);
  }
}

/** The very records that the check would have replaced, or none. A check by release 1.0.0 kept only their number. */
function isAsAgreed(now: Report, agreed: NonNullable<ImportRequest['agreed']>): boolean {
  if (agreed.stakes === undefined) return now.updated <= agreed.updated && now.withdrawn <= agreed.withdrawn;
  return now.stakes === '' || now.stakes === agreed.stakes;
}
