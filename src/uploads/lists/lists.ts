import type { Logger } from 'pino';
import type { Piscina } from 'piscina';
import { joined } from '../../base/message.js';
import { Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import { isOutOfMemory, startThreads } from '../../jobs/threads.js';
import type { MatchedName } from '../../plankton/naming/taxon-match-file.js';
import type { ListReport } from '../../plankton/reading/lists/list-report.js';
import type { ListOptions } from '../../plankton/reading/lists/read-list.js';
import type { SheetFile } from '../../plankton/reading/sheet-file.js';
import type { Settings } from '../../settings.js';
import { threadMemoryMb } from '../memory.js';
import { plainName } from '../sent-file.js';
import type { Files } from '../store/files.js';
import { words } from '../words.js';
import type { ListOutcome, ListTask } from './list-thread.js';

/**
 * Loads station sheets, taxon lists and other short sheets in a thread of this process, while the request waits. The thread commits by
 * itself, which is safe to repeat. So call it before the action's first write.
 */
export class Lists {
  readonly #threads: Piscina;

  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
    private readonly files: Files,
    log: Logger,
  ) {
    const thread = new URL('./list-thread.js', import.meta.url);
    this.#threads = startThreads({ thread, workerData: settings, memoryMb: threadMemoryMb(settings.limits) }, 0, 2);
    this.#threads.on('error', (err) => log.error({ err }, 'An idle list thread stopped'));
  }

  loadStations(missionId: number, sent: File, options: ListOptions = {}): Promise<ListReport> {
    return this.#withCopy(sent, (file) => this.#load({ list: 'stations', file, missionId, options }));
  }

  loadTaxa(sent: File): Promise<ListReport> {
    return this.#withCopy(sent, (file) => this.#load({ list: 'taxa', file }));
  }

  readMatches(sent: File): Promise<MatchedName[]> {
    return this.#withCopy(sent, (file) => this.#load({ list: 'matches', file }));
  }

  loadSample(userId: number): Promise<void> {
    const file = { name: 'synthetic-cruise.xlsx', limits: this.settings.limits };
    return this.files.withTemporary((path) => this.#load({ list: 'sample', file: { ...file, path }, userId }));
  }

  /** Waits for the lists that are being loaded. */
  close(): Promise<void> {
    return this.#threads.close();
  }

  #withCopy<T>(sent: File, load: (file: SheetFile) => Promise<T>): Promise<T> {
    const name = plainName(sent.name);
    return this.files.withSent(name, sent.stream(), (path) => load({ name, path, limits: this.settings.limits }));
  }

  async #load<Report>(task: ListTask): Promise<Report> {
    const outcome: ListOutcome<Report> = await this.db
      .separately(() => this.#threads.run(task))
      .catch((error: unknown) => {
        throw isOutOfMemory(error) ? new Refusal(joined([words.outOfMemory(), '.'], ''), 'too-large') : error;
      });
    if ('refusal' in outcome) throw new Refusal(outcome.refusal, outcome.refusal.kind);
    return outcome.report;
  }
}
