import { emit } from './dom.js';
import { htmx } from './htmx.js';

/** A response that can be sent to another tab. */
export interface PlainReply {
  readonly status: number;
  readonly headers: [name: string, value: string][];
  readonly body: string;
}

/**
 * Puts in the page a reply that nobody is waiting for: one that was pushed, or that answers a write from the outbox.
 * Its swaps and events happen. It cannot leave the page or change the address, which would come as a surprise.
 */
export async function swapIn(reply: PlainReply, targetId = '', swap = 'none'): Promise<void> {
  const headers = new Headers(reply.headers);
  const target = document.getElementById(headers.get('HX-Retarget')?.slice(1) ?? targetId);
  if (reply.body) {
    await htmx.swap({
      sourceElement: document.body,
      target: target ?? document.body,
      swap: target ? (headers.get('HX-Reswap') ?? swap) : 'none',
      text: reply.body,
    });
  }
  const events: Record<string, object> = JSON.parse(headers.get('HX-Trigger') ?? '{}');
  for (const [name, detail] of Object.entries(events)) emit(document.body, name, detail);
}
