import { ACTION_PARAM, CLOSE_DIALOG_EVENT, KEY_HEADER } from '../wire.js';
import { markBusy } from './busy.js';
import { openNewDialog, present, tell } from './dialog.js';
import { fromTemplate } from './dom.js';
import { dropDraft } from './drafts.js';
import { type Failure, failureOf, holdsForm } from './failure.js';
import { focusWithin } from './focus.js';
import { finished, type RequestContext } from './htmx.js';
import { forgetEverything } from './kept.js';
import { forgetOfflineCopies } from './offline-copy.js';
import { post } from './outbox.js';
import { say } from './page.js';
import { notify, reportFailure, reportFailureIn } from './prompts.js';
import { isWrite, noteOutcome, rereadFields } from './request.js';
import { sendWithRetries } from './retry.js';
import { saveDownload } from './save-download.js';
import { storable } from './stored-write.js';
import { hasUnsaved, markSaved, moment } from './typing.js';

/** The latest change aimed at each target. */
const lastChanges = new Map<string, Promise<void>>();

/** Leaving the page could lose these, so the browser asks first. */
export const unansweredWrites = new Set<Exchange>();

/** One request, from the user's gesture to the swap. It hands htmx only what is fit to go into the page. */
export class Exchange {
  readonly #source: HTMLElement;
  readonly #form: HTMLFormElement | null;
  readonly #isWrite: boolean;
  readonly #isOptimistic: boolean;
  readonly #buildsOn: string | null;
  /** The dialog that the request was made from. */
  readonly #home: HTMLDialogElement | null;
  /** The dialog that the request is to fill. */
  #opened: HTMLDialogElement | undefined;
  #response: Response | undefined;
  #isInOutbox = false;
  #wasTypedIn = false;

  constructor(private readonly ctx: RequestContext) {
    this.#source = ctx.sourceElement;
    this.#form = this.#source.closest('form');
    this.#isWrite = isWrite(ctx);
    this.#isOptimistic = this.#source.hasAttribute('hq-hx-optimistic');
    this.#buildsOn = this.#source.getAttribute('hq-hx-builds-on');
    this.#home = this.#source.closest('dialog');
    // A poll takes nothing from the page, so all that is unsaved there is newer than its reply.
    const isPoll = this.#source.matches('[hq-hx-background]:not([hx-include], form, form *, input, select, textarea)');
    ctx.startedAt = isPoll ? 0 : moment();
  }

  async fetch(): Promise<Response> {
    const done = finished(this.ctx).then(() => this.#conclude());
    if (this.#source.hasAttribute('hq-hx-dialog')) this.#openDialog();
    for (let isFirst = true; ; isFirst = false) {
      const outcome = await (this.#post() ?? this.#send(isFirst ? this.#takeTurn(done) : undefined));
      if (outcome instanceof Response) return this.#deliver(outcome);
      if (!outcome || !(await this.#report(outcome))) throw new DOMException(outcome?.message, 'AbortError');
    }
  }

  #openDialog(): void {
    this.#opened = openNewDialog(fromTemplate('loading'));
    if (!this.#isWrite) this.#opened.addEventListener('close', () => this.ctx.request.abort());
    Object.assign(this.ctx, { target: this.#opened, swap: 'innerHTML' });
  }

  /** Goes by the outbox, if it may. The outcome is nothing if the write has been left there. */
  #post(): Promise<Response | Failure | undefined> | undefined {
    const write = storable(this.ctx);
    const reply = write && post(write, this.#isOptimistic ? undefined : this.#source);
    if (!reply) return undefined;
    if (this.#form) dropDraft(this.#form);
    const release = this.#isOptimistic ? undefined : this.#markBusy();
    tell(this.#home, 'submitting');
    return reply.then(async (response) => {
      release?.();
      if (response) return (await this.#accepts(response)) ? response : failureOf(response);
      this.#isInOutbox = true;
      this.#noteSaved();
      return undefined;
    });
  }

  // Were a retried write to overtake a later one on the same target, the older value would win.
  #takeTurn(done: Promise<void>): Promise<void> | undefined {
    const id = this.ctx.target?.id;
    if (!id || !(this.#isWrite || this.#buildsOn)) return undefined;
    const turn = lastChanges.get(id);
    lastChanges.set(id, done);
    done.then(() => lastChanges.get(id) === done && lastChanges.delete(id));
    return turn;
  }

  async #send(turn: Promise<void> | undefined): Promise<Response | Failure> {
    let release = this.#markBusy();
    tell(this.#opened, 'loading');
    if (this.#isWrite) {
      tell(this.#home, 'submitting');
      unansweredWrites.add(this);
    }
    let isLeaving = false;
    try {
      if (turn) {
        await turn;
        // The earlier request took an overlay that the two shared with it.
        release?.();
        release = this.#markBusy();
      }
      if (this.#buildsOn) rereadFields(this.ctx, this.#buildsOn);
      const outcome = await sendWithRetries(this.ctx, (response) => this.#accepts(response));
      isLeaving = outcome instanceof Response && leavesPage(outcome);
      if (this.#isWrite) noteOutcome(this.ctx, outcome instanceof Response);
      return outcome;
    } finally {
      if (!isLeaving) release?.();
    }
  }

  #markBusy(): (() => void) | undefined {
    if (this.#source.hasAttribute('hq-hx-background')) return undefined;
    return markBusy(this.#source, this.#isWrite || this.#buildsOn !== null);
  }

  async #accepts(response: Response): Promise<boolean> {
    if (response.ok || leavesPage(response)) return true;
    const id = this.#form?.isConnected && this.#form.getAttribute('id');
    if (!id || !(await holdsForm(response, id))) return false;
    Object.assign(this.ctx, { target: this.#form, select: `#${id}`, swap: 'outerHTML' });
    return true;
  }

  async #report(failure: Failure): Promise<boolean> {
    if (this.#isWrite) tell(this.#home, 'submit-failed');
    const dialog = this.#opened;
    if (dialog?.open) {
      tell(dialog, 'load-failed');
      return reportFailureIn(dialog, failure).finally(() => dialog.replaceChildren(fromTemplate('loading')));
    }
    if (this.#isWrite || !failure.isUncertain) return reportFailure(failure, KEY_HEADER in this.ctx.request.headers);
    // Nothing is lost by a read, and a dialog would take the focus from whatever is being typed.
    notify(`${failure.message} ${say('The page is as you last saw it.')}`);
    return false;
  }

  async #deliver(response: Response): Promise<Response> {
    this.#response = response;
    unansweredWrites.delete(this);
    const { ctx } = this;
    this.#wasTypedIn = hasUnsaved(this.#home ?? document.body, ctx.startedAt);
    if (response.ok) this.#noteSaved();
    if (response.ok && this.#source.hasAttribute('hq-hx-signs-out')) {
      forgetEverything();
      await forgetOfflineCopies();
    }
    // htmx drops a reply whose target has gone. A write's other swaps and its events must still happen.
    if (this.#isWrite && !ctx.target?.isConnected) {
      const successor = document.getElementById(ctx.target?.id ?? '');
      Object.assign(ctx, successor ? { target: successor } : { target: document.body, swap: 'none' });
    }
    return response.headers.has('Content-Disposition') ? saveDownload(response) : response;
  }

  #noteSaved(): void {
    const [source, form, { startedAt }] = [this.#source, this.#form, this.ctx];
    // A read from inside a form that writes, such as a suggestion, saves nothing.
    if (!this.#isWrite && form?.matches('[method=post]')) return;
    if (source !== form && source.matches('[hx-get], [hx-delete]')) markSaved(source, startedAt);
    else {
      markSaved(form ?? source, startedAt);
      this.#wasTypedIn ||= hasUnsaved(form ?? source);
      if (!form || hasUnsaved(form)) return;
      dropDraft(form);
      if (this.#isOptimistic || this.#isInOutbox) form.reset();
    }
  }

  #conclude(): void {
    const [source, response] = [this.#source, this.#response];
    unansweredWrites.delete(this);
    if (this.#isInOutbox) {
      tell(this.#home, 'submitted');
      if (source === this.#form && !hasUnsaved(this.#home ?? source)) (this.#opened ?? this.#home)?.close();
      else this.#opened?.close();
      return;
    }
    if (source instanceof HTMLInputElement && source.type === 'checkbox' && this.#isWrite) {
      if (response?.ok) source.defaultChecked = source.checked;
      else source.checked = source.defaultChecked;
    }
    if (!response || leavesPage(response)) return;
    if (this.#isWrite) tell(this.#home, response.ok ? 'submitted' : 'submit-failed');
    if (!response.ok) {
      if (!this.#wasTypedIn) focusWithin(document.querySelector(this.ctx.select ?? ''), '[aria-invalid=true]', false);
    } else if (response.headers.get('HX-Trigger')?.includes(`"${CLOSE_DIALOG_EVENT}"`)) this.#closeDialog();
    else if (this.#opened?.open) {
      present(this.#opened);
      tell(this.#opened, 'loaded');
    } else if (this.#home?.open && !source.isConnected) present(this.#home, { keepFocus: true });
  }

  #closeDialog(): void {
    const dialog = this.#opened ?? this.#home;
    // What was typed after Save is still to be saved.
    if (this.#wasTypedIn && dialog === this.#home) return;
    if (dialog) dialog.close();
    else if (location.search.includes(ACTION_PARAM)) location.assign(location.pathname);
  }
}

const leavesPage = ({ headers }: Response): boolean => headers.has('HX-Redirect') || headers.has('HX-Refresh');
