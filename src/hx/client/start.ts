import { ignoreRepeatedGestures } from './busy.js';
import { listenToDialogs } from './dialog.js';
import { delegate } from './dom.js';
import { keepDrafts, restoreDrafts } from './drafts.js';
import { Exchange, unansweredWrites } from './exchange.js';
import { bookmarkFocus } from './focus.js';
import { finished, htmx, onHtmx } from './htmx.js';
import { reportMistakes } from './mistakes.js';
import { keepOfflineCopy } from './offline-copy.js';
import { startOutbox } from './outbox.js';
import { say } from './page.js';
import { askToConfirm } from './prompts.js';
import { startPush } from './push.js';
import { addressRequest, isWrite } from './request.js';
import { listenToRows } from './rows.js';
import { storedWrites } from './stored-write.js';
import { bookmarkTyping, hasUnsaved, trackTyping, unsavedIn } from './typing.js';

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
  listenToRows();
  reportMistakes();
  listenToDialogs(closeUnlessTypedIn);
  trackTyping();
  delegate('click', '[data-hx-dismiss]', (button) => dismiss(button.closest('[data-hx-toast]')));
  delegate('animationend', '[data-hx-toast]', dismiss);
  const startOnPage = (): void => {
    keepDrafts();
    startOutbox();
    startPush();
    // The page works without its copy, and the next visit tries again.
    keepOfflineCopy().catch(() => {});
  };
  if (document.readyState === 'loading') addEventListener('DOMContentLoaded', startOnPage);
  else startOnPage();
}

function takeOverRequests(): void {
  onHtmx('config:request', (event) => {
    const { ctx } = event.detail;
    addressRequest(ctx);
    if (isWrite(ctx) && ctx.sourceElement.ariaBusy) event.preventDefault();
    if (ctx.sourceElement.hasAttribute('hq-hx-signs-out') && storedWrites().length > 0) {
      ctx.confirm = say('Some of your changes have not been saved. Signing out discards them.');
    }
    ctx.fetch = () => new Exchange(ctx).fetch();
  });
  onHtmx('confirm', async (event) => {
    const { ctx, issueRequest, dropRequest } = event.detail;
    event.preventDefault();
    const kind = ctx.request.method === 'DELETE' ? 'confirm-delete' : 'confirm';
    if (await askToConfirm(ctx.confirm ?? '', kind)) return issueRequest();
    if (ctx.sourceElement instanceof HTMLInputElement) ctx.sourceElement.checked = ctx.sourceElement.defaultChecked;
    dropRequest();
  });
}

function tidyAfterSwaps(): void {
  onHtmx('before:swap', ({ detail: { ctx, tasks } }) => {
    const { startedAt = 0, request } = ctx;
    const isTyping = unsavedIn(document.body, startedAt).some((field) => field === document.activeElement);
    const sent = request && (request.body ?? new URL(request.action, document.baseURI).searchParams);
    finished(ctx).then(bookmarkFocus());
    finished(ctx).then(bookmarkTyping(startedAt, sent)).then(restoreDrafts);
    for (const { fragment, swapSpec } of tasks) {
      if (isTyping) for (const eager of fragment.querySelectorAll('[autofocus]')) eager.removeAttribute('autofocus');
      // A write from the outbox may have been done before this page was drawn, and so be on it already.
      if (request || !/^(before|after)/.test(swapSpec.style)) continue;
      for (const { id } of fragment.children) document.getElementById(id)?.remove();
    }
  });
  onHtmx('finally:swap', ({ detail: { ctx } }) => {
    const errors = ctx.sourceElement;
    if (errors.isConnected && errors.hasAttribute('hq-hx-validate')) {
      for (const field of document.querySelectorAll(`[aria-describedby~="${errors.id}"]`)) {
        field.ariaInvalid = errors.textContent ? 'true' : null;
      }
    }
    // The reply's events are fired at this element next, and have to reach listeners on the body.
    if (!ctx.sourceElement.isConnected) ctx.sourceElement = document.body;
  });
}

async function closeUnlessTypedIn(dialog: HTMLDialogElement): Promise<void> {
  // What a busy form that may wait holds is in the outbox.
  const forms = dialog.querySelectorAll<HTMLFormElement>('form[method=post]:not([aria-busy][hq-hx-may-wait])');
  const unsaved = [...forms].filter((form) => hasUnsaved(form));
  const question = say('What you have typed here has not been saved.');
  if (unsaved.length > 0 && !(await askToConfirm(question, 'confirm-discard'))) return;
  for (const form of unsaved) form.reset();
  dialog.close('');
}

function dismiss(toast: Element | null): void {
  toast?.remove();
}
