import { ACTION_PARAM, CLOSE_DIALOG_EVENT, KEY_HEADER } from '../wire.js';
import { markBusy } from './busy.js';
import { openNewDialog, present, tell } from './dialog.js';
import { fromTemplate } from './dom.js';
import type { Failure } from './failure.js';
import { focusWithin } from './focus.js';
import { finished, type RequestContext } from './htmx.js';
import { reportFailure, reportFailureIn } from './prompts.js';
import { isWrite, noteOutcome, rereadFields } from './request.js';
import { sendWithRetries } from './retry.js';
import { saveDownload } from './save-download.js';

/** The latest change aimed at each target. */
const lastChanges = new Map<string, Promise<void>>();

/** One request, from the user's gesture to the swap. It hands htmx only what is fit to go into the page. */
export class Exchange {
  readonly #source: HTMLElement;
  readonly #isWrite: boolean;
  readonly #buildsOn: string | null;
  /** The dialog that the request was made from. */
  readonly #home: HTMLDialogElement | null;
  /** The dialog that the request is to fill. */
  #opened: HTMLDialogElement | undefined;
  #response: Response | undefined;

  constructor(private readonly ctx: RequestContext) {
    this.#source = ctx.sourceElement;
    this.#isWrite = isWrite(ctx);
    this.#buildsOn = this.#source.getAttribute('hq-hx-builds-on');
    this.#home = this.#source.closest('dialog');
  }

  async fetch(): Promise<Response> {
    const done = finished(this.ctx).then(() => this.#conclude());
    if (this.#source.hasAttribute('hq-hx-dialog')) this.#openDialog();
    let turn = this.#isWrite || this.#buildsOn ? this.#takeTurn(done) : undefined;
    for (; ; turn = undefined) {
      const outcome = await this.#attempt(turn);
      if (outcome instanceof Response) return this.#deliver(outcome);
      if (!(await this.#report(outcome))) throw new DOMException(outcome.message, 'AbortError');
    }
  }

  #openDialog(): void {
    this.#opened = openNewDialog(fromTemplate('loading'));
    if (!this.#isWrite) this.#opened.addEventListener('close', () => this.ctx.request.abort());
    Object.assign(this.ctx, { target: this.#opened, swap: 'innerHTML' });
  }

  // Were a retried write to overtake a later one on the same target, the older value would win.
  #takeTurn(done: Promise<void>): Promise<void> | undefined {
    const id = this.ctx.target?.id;
    if (!id) return undefined;
    const turn = lastChanges.get(id);
    lastChanges.set(id, done);
    done.then(() => lastChanges.get(id) === done && lastChanges.delete(id));
    return turn;
  }

  async #attempt(turn: Promise<void> | undefined): Promise<Response | Failure> {
    let release = this.#markBusy();
    tell(this.#opened, 'loading');
    if (this.#isWrite) tell(this.#home, 'submitting');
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
    const form = this.#source.closest('form');
    const id = form?.isConnected && form.getAttribute('id');
    if (response.status !== 422 || !id || !response.headers.get('Content-Type')?.startsWith('text/html')) return false;
    if (!(await response.clone().text()).includes(` id="${id}"`)) return false;
    Object.assign(this.ctx, { target: form, select: `#${id}`, swap: 'outerHTML' });
    return true;
  }

  #report(failure: Failure): Promise<boolean> {
    if (this.#isWrite) tell(this.#home, 'submit-failed');
    const dialog = this.#opened;
    if (!dialog?.open) return reportFailure(failure, KEY_HEADER in this.ctx.request.headers);
    tell(dialog, 'load-failed');
    return reportFailureIn(dialog, failure).finally(() => dialog.replaceChildren(fromTemplate('loading')));
  }

  async #deliver(response: Response): Promise<Response> {
    this.#response = response;
    const { ctx } = this;
    // htmx drops a reply whose target has gone. A write's other swaps and its events must still happen.
    if (this.#isWrite && !ctx.target?.isConnected) {
      const successor = document.getElementById(ctx.target?.id ?? '');
      Object.assign(ctx, successor ? { target: successor } : { target: document.body, swap: 'none' });
    }
    return response.headers.has('Content-Disposition') ? saveDownload(response) : response;
  }

  #conclude(): void {
    const [source, response] = [this.#source, this.#response];
    if (source instanceof HTMLInputElement && source.type === 'checkbox' && this.#isWrite) {
      if (response?.ok) source.defaultChecked = source.checked;
      else source.checked = source.defaultChecked;
    }
    if (!response || leavesPage(response)) return;
    if (this.#isWrite) tell(this.#home, response.ok ? 'submitted' : 'submit-failed');
    if (!response.ok) focusWithin(document.querySelector(this.ctx.select ?? ''), '[aria-invalid=true]', false);
    else if (response.headers.get('HX-Trigger')?.includes(`"${CLOSE_DIALOG_EVENT}"`)) this.#closeDialog();
    else if (this.#opened?.open) {
      present(this.#opened);
      tell(this.#opened, 'loaded');
    } else if (this.#home?.open && !source.isConnected) present(this.#home, { keepFocus: true });
  }

  #closeDialog(): void {
    const dialog = this.#opened ?? this.#home;
    if (dialog) dialog.close();
    else if (location.search.includes(ACTION_PARAM)) location.assign(location.pathname);
  }
}

const leavesPage = ({ headers }: Response): boolean => headers.has('HX-Redirect') || headers.has('HX-Refresh');
