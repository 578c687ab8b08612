export const OUTBOX_EVENT = 'hx:outbox';

/**
 * A write that the server has not answered yet.
 * @example const isTick = ({ action }: WaitingWrite) => action === 'markItemDone';
 */
export interface WaitingWrite {
  readonly key: string;
  readonly action: string;
  readonly values: URLSearchParams;
}

/**
 * Tells a page what is in the outbox, oldest first, at the start and after each change in any tab. Draw the effect of
 * the whole list each time: a write that is refused or discarded is then taken back by no longer being in it.
 * Call it before `startHx`.
 *
 * @example
 * onWaiting((writes) => showBadge(writes.filter(({ action }) => action === 'addTow').length));
 */
export function onWaiting(listener: (writes: readonly WaitingWrite[]) => void): void {
  document.addEventListener(OUTBOX_EVENT, (event) => listener((event as CustomEvent<WaitingWrite[]>).detail));
}
