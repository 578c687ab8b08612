import type { Logger } from 'pino';
import type { Piscina } from 'piscina';
import { isOutOfMemory, startThreads } from '../../jobs/threads.js';
import type { SheetFile } from '../../plankton/imports/request.js';
import type { ListReport } from '../../plankton/lists/list-report.js';
import type { ListOptions } from '../../plankton/lists/read-list.js';
import { Refusal } from '../../refusal.js';
import type { Settings } from '../../settings.js';
import { OUT_OF_MEMORY, threadMemoryMb } from '../memory.js';
import { plainName, type TemporaryFile } from '../sent-file.js';
import type { ListOutcome, ListTask } from './list-thread.js';

/**
 * Loads station sheets and taxon lists in a thread of this process, while the request waits. The thread commits by
 * itself, which is safe to repeat. Call it before the action's first write, whose lock the thread would wait for.
 */
export class Lists {
  readonly #threads: Piscina;

  constructor(
    private readonly settings: Settings,
    log: Logger,
  ) {
    const thread = new URL('./list-thread.js', import.meta.url);
    this.#threads = startThreads({ thread, workerData: settings, memoryMb: threadMemoryMb(settings.limits) }, 0, 2);
    this.#threads.on('error', (err) => log.error({ err }, 'An idle list thread stopped'));
  }

  loadStations(missionId: number, file: TemporaryFile, options: ListOptions = {}): Promise<ListReport> {
    return this.#load({ list: 'stations', file: this.#sheetFile(file), missionId, options });
  }

  loadTaxa(file: TemporaryFile): Promise<ListReport> {
    return this.#load({ list: 'taxa', file: this.#sheetFile(file) });
  }

  /** Waits for the lists that are being loaded. */
  close(): Promise<void> {
    return this.#threads.close();
  }

  #sheetFile({ name, path }: TemporaryFile): SheetFile {
    return { name: plainName(name), path, limits: this.settings.limits };
  }

  async #load(task: ListTask): Promise<ListReport> {
    const outcome: ListOutcome = await this.#threads.run(task).catch((error: unknown) => {
      throw isOutOfMemory(error) ? new Refusal(`${OUT_OF_MEMORY}.`, 'too-large') : error;
    });
    if ('refusal' in outcome) throw new Refusal(outcome.refusal.message, outcome.refusal.kind);
    return outcome.report;
  }
}
