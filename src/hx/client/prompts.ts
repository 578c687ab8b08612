import { openNewDialog, present } from './dialog.js';
import { element, fromTemplate } from './dom.js';
import type { Failure } from './failure.js';
import { say } from './page.js';

const shown = new Map<string, Promise<boolean>>();

/** Resolves to whether the user agreed. */
export function askToConfirm(
  message: string,
  kind: 'confirm' | 'confirm-delete' | 'confirm-discard',
): Promise<boolean> {
  return answerTo(openNewDialog(fromTemplate(kind, { message })));
}

/** Says something in passing, without taking the focus. */
export function notify(message: string): void {
  document.querySelector('[data-hx-notice]')?.remove();
  const notice = element('p', { class: 'hx-toast', 'data-hx-toast': '', 'data-hx-notice': '' }, message);
  (document.getElementById('hx-toasts') ?? document.body).append(notice);
}

/** Shows the error dialog, and resolves to whether the user chose Retry. Requests that fail alike share one. */
export function reportFailure(failure: Failure, hasKey: boolean): Promise<boolean> {
  const { message } = failure;
  const answer =
    shown.get(message) ?? answerTo(openNewDialog(describe(failure, hasKey))).finally(() => shown.delete(message));
  shown.set(message, answer);
  return answer;
}

/** The same, in a dialog whose content could not be loaded. Retry leaves it open. */
export function reportFailureIn(dialog: HTMLDialogElement, failure: Failure): Promise<boolean> {
  dialog.replaceChildren(describe(failure, false));
  present(dialog);
  const retry = dialog.querySelector('[data-hx-accept]');
  retry?.removeAttribute('data-hx-accept');
  return Promise.race([
    answerTo(dialog),
    new Promise<true>((agree) => retry?.addEventListener('click', () => agree(true))),
  ]);
}

function describe({ message, details, isUncertain, isPassing }: Failure, hasKey: boolean): DocumentFragment {
  const advice = say('Your change may not have been saved. It is safe to retry: it will not be saved twice.');
  const content = fromTemplate('error', { message, details, advice: hasKey && isUncertain ? advice : '' });
  if (!isPassing) content.querySelector('[data-hx-accept]')?.remove();
  return content;
}

function answerTo(dialog: HTMLDialogElement): Promise<boolean> {
  return new Promise((answer) => dialog.addEventListener('close', () => answer(dialog.returnValue === 'accepted')));
}
