import { ignoreRepeatedGestures } from './busy.js';
import { listenToDialogs } from './dialog.js';
import { delegate } from './dom.js';
import { Exchange } from './exchange.js';
import { bookmarkFocus } from './focus.js';
import { finished, htmx, onHtmx, type RequestContext } from './htmx.js';
import { reportMistakes } from './mistakes.js';
import { askToConfirm } from './prompts.js';
import { addressRequest, isWrite } from './request.js';
import { listenToRows } from './rows.js';

/** Leaving the page could lose these, so the browser asks first. */
const unansweredWrites = new Set<RequestContext>();

/**
 * Starts htmx and the action layer's browser half. Call it once, from a script that every page loads.
 *
 * @example
 * import { startHx } from 'ringnet/hx/client';
 * startHx();
 */
export function startHx(): void {
  // Back and Forward load the page afresh, so they can show neither a fragment nor dead state.
  Object.assign(htmx.config, { history: 'reload', defaultTimeout: 0, defaultSettleDelay: 0 });
  addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
  addEventListener('beforeunload', (event) => unansweredWrites.size > 0 && event.preventDefault());
  takeOverRequests();
  tidyAfterSwaps();
  ignoreRepeatedGestures();
  listenToDialogs();
  listenToRows();
  reportMistakes();
  delegate('click', '[data-hx-dismiss]', (button) => dismiss(button.closest('[data-hx-toast]')));
  delegate('animationend', '[data-hx-toast]', dismiss);
}

function takeOverRequests(): void {
  onHtmx('config:request', (event) => {
    const { ctx } = event.detail;
    addressRequest(ctx);
    if (isWrite(ctx) && ctx.sourceElement.ariaBusy) event.preventDefault();
    ctx.fetch = () => {
      if (isWrite(ctx)) unansweredWrites.add(ctx);
      return new Exchange(ctx).fetch().finally(() => unansweredWrites.delete(ctx));
    };
  });
  onHtmx('confirm', async (event) => {
    const { ctx, issueRequest, dropRequest } = event.detail;
    event.preventDefault();
    if (await askToConfirm(ctx.confirm ?? '', ctx.request.method === 'DELETE')) return issueRequest();
    if (ctx.sourceElement instanceof HTMLInputElement) ctx.sourceElement.checked = ctx.sourceElement.defaultChecked;
    dropRequest();
  });
}

function tidyAfterSwaps(): void {
  onHtmx('before:swap', ({ detail: { ctx } }) => finished(ctx).then(bookmarkFocus()));
  onHtmx('finally:swap', ({ detail: { ctx } }) => {
    const errors = ctx.sourceElement;
    if (errors.hasAttribute('hq-hx-validate')) {
      for (const field of document.querySelectorAll(`[aria-describedby~="${errors.id}"]`)) {
        field.ariaInvalid = errors.textContent ? 'true' : null;
      }
    }
    // The reply's events are fired at this element next, and have to reach listeners on the body.
    if (!ctx.sourceElement.isConnected) ctx.sourceElement = document.body;
  });
}

function dismiss(toast: Element | null): void {
  toast?.remove();
}
