import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '../../base/refusal.js';
import { quoted } from '../../base/wording.js';
import type { Database } from '../../db/database.js';
import { insertRows } from '../model/insert-rows.js';
import { MappingStore } from '../model/mappings.js';
import { Missions } from '../model/missions.js';
import type { Issue } from '../model/record.js';
import type { Revision, Staging } from '../model/staging.js';
import { Comparison } from './comparison.js';
import type { Draft } from './draft/draft.js';
import { publishedUnder } from './published.js';
import type { Report } from './report.js';
import type { ImportRequest, Progress } from './request.js';

const WAIT_MS = 200;
const ISSUES_SHOWN = 100;
const MISSIONS_SHOWN = 100;

export type Checkpoint = (step: Progress['step'], stored?: number) => Promise<void>;

/** Takes a draft to its report. A check and an import differ only in whether the records are then stored. */
export class Attempt {
  constructor(
    private readonly db: Database,
    private readonly request: ImportRequest,
    private readonly draft: Draft,
    private readonly staging: Staging,
    private readonly checkpoint: Checkpoint,
  ) {}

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
    const agreed = request.agreed ?? report;
    if (report.updated > agreed.updated || report.withdrawn > agreed.withdrawn) {
      throw new Refusal(
        'The mission has changed since this file was checked, and importing it now would update or withdraw more records than you were shown. Retry, to see what it would change.',
        'conflict',
      );
    }
    await this.#store(revisions);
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
    const { db, draft } = this;
    const { preview } = draft;
    const missions = await new Missions(db).identify(draft.isUsable ? [...draft.missions.keys()] : []);
    for (const { name, similar } of missions) {
      if (similar)
        draft.issues.warn(
          `Mission ${quoted(name)} is new, but ${quoted(similar)} exists. If they are the same, choose that one.`,
        );
    }
    const changes = await new Comparison(db, draft, this.request, async () => {
      await this.staging.keepAlive();
      await this.checkpoint('comparing');
    }).run(missions);
    return {
      id: this.staging.importId,
      status,
      canSkipInvalid: status === 'refused' && draft.isUsable,
      layout: preview?.layout ?? null,
      sheet: preview?.sheet ?? null,
      headerRow: preview?.headerRow ?? null,
      rows: draft.rows,
      samples: draft.samples.count,
      added: draft.total('added'),
      updated: draft.total('updated'),
      unchanged: draft.total('unchanged'),
      withdrawn: draft.total('withdrawn'),
      errors: draft.issues.count.error,
      warnings: draft.issues.count.warning,
      issues: await this.#keepIssues(),
      missions: missions.slice(0, MISSIONS_SHOWN),
      changes,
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
    const columns = ['import_id', 'position', 'severity', 'row', 'column', 'message'] as const;
    let first: Issue[] | undefined;
    let position = 0;
    for (const issues of this.draft.issues.inOrder()) {
      first ??= issues.slice(0, ISSUES_SHOWN);
      const rows = issues.map(({ severity, row, column, message }) => [
        staging.importId,
        position++,
        severity,
        row,
        column,
        message,
      ]);
      await staging.write(() => insertRows(db, 'import_issues', columns, rows));
      await this.checkpoint('comparing');
    }
    return first ?? [];
  }

  async #store(revisions: ReadonlyMap<string, Revision>): Promise<void> {
    const { draft, staging } = this;
    const total = draft.total('added') + 2 * draft.total('updated') + draft.total('withdrawn');
    let done = 0;
    for (const rows of draft.records.versions([...revisions.values()])) {
      await staging.addVersions(rows);
      done += rows.length;
      await this.checkpoint('storing', done / total);
    }
    for (const [name, revision] of revisions) {
      const { index, tally } = draft.mission(name);
      for (const ids of draft.records.endings(index)) {
        await staging.endVersions(revision, ids);
        done += ids.length;
        await this.checkpoint('storing', done / total);
      }
      await staging.tally(revision, tally);
    }
    await this.checkpoint('storing', 1);
  }

  async #rememberMapping(): Promise<void> {
    const { preview } = this.draft;
    if (preview?.mapping) await new MappingStore(this.db).remember(preview.signature, preview.mapping);
  }
}
