import { AsyncResource } from 'node:async_hooks';

/** Does a chore at intervals and on demand, never twice at once. */
export class Routine {
  readonly #timer: NodeJS.Timeout;
  #latest: Promise<void> = Promise.resolve();
  #isWaiting = false;
  #isStopped = false;

  constructor(
    intervalMs: number,
    private readonly chore: () => Promise<unknown>,
    private readonly onError: (error: unknown) => void,
  ) {
    this.#timer = setInterval(this.runSoon, intervalMs);
  }

  /** Bound to where the routine was made, so that the chore never joins its caller's transaction. */
  readonly runSoon = AsyncResource.bind((): void => {
    if (this.#isWaiting || this.#isStopped) return;
    this.#isWaiting = true;
    this.#latest = this.#latest
      .then(async () => {
        this.#isWaiting = false;
        await this.chore();
      })
      .catch(this.onError);
  });

  async stop(): Promise<void> {
    this.#isStopped = true;
    clearInterval(this.#timer);
    await this.#latest;
  }
}
