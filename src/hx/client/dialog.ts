import { delegate, emit } from './dom.js';
import { dragDialog } from './drag.js';
import { bookmarkFocus, focusItself, focusWithin } from './focus.js';

export type DialogEvent =
  'open' | 'loading' | 'loaded' | 'load-failed' | 'submitting' | 'submitted' | 'submit-failed' | 'closed';

export function tell(dialog: HTMLDialogElement | null | undefined, event: DialogEvent): void {
  if (dialog) emit(dialog.isConnected ? dialog : document.body, `hx-dialog:${event}`);
}

/** Opens a dialog that is on the page only until it closes. */
export function openNewDialog(content: Node): HTMLDialogElement {
  const dialog = document.body.appendChild(document.createElement('dialog'));
  dialog.className = 'hx-dialog';
  dialog.append(content);
  open(dialog);
  dialog.addEventListener('close', () => dialog.remove());
  return dialog;
}

function open(dialog: HTMLDialogElement): void {
  const restoreFocus = bookmarkFocus();
  const closed = (): void => {
    restoreFocus();
    dialog.style.translate = '';
    tell(dialog, 'closed');
  };
  dialog.addEventListener('close', closed, { once: true });
  dialog.showModal();
  present(dialog);
  tell(dialog, 'open');
}

/** Names the dialog after its new content, and moves the focus to where that starts. */
export function present(dialog: HTMLDialogElement, { keepFocus = false } = {}): void {
  dialog.ariaLabel = (dialog.querySelector('h1, h2, h3') ?? dialog).textContent;
  if ((keepFocus && dialog.contains(document.activeElement)) || focusWithin(dialog, '[autofocus]')) return;
  if (!focusWithin(dialog, '[data-hx-focus-input] :is(input, select, textarea)')) focusItself(dialog);
}

/** `dismiss` is asked to close a dialog that the user turns away from. */
export function listenToDialogs(dismiss: (dialog: HTMLDialogElement) => void): void {
  delegate('click', '[commandfor][command=show-modal]', (opener, event) => {
    const dialog = document.getElementById(opener.getAttribute('commandfor') ?? '');
    if (!(dialog instanceof HTMLDialogElement)) return;
    event.preventDefault();
    open(dialog);
  });
  delegate('click', 'dialog :is([data-hx-close], [data-hx-accept])', (button, event) => {
    event.preventDefault();
    const dialog = button.closest('dialog');
    if (button.matches('[data-hx-accept]')) dialog?.close('accepted');
    else if (dialog) dismiss(dialog);
  });
  // A browser lets a page refuse only the first `cancel` in a row, so the key is caught before it becomes one.
  const escaped = (dialog: HTMLElement, event: Event): void => {
    if (!(dialog instanceof HTMLDialogElement)) return;
    event.preventDefault();
    dismiss(dialog);
  };
  delegate('cancel', 'dialog.hx-dialog', (dialog, event) => event.target === dialog && escaped(dialog, event));
  delegate('keydown', 'dialog.hx-dialog', (dialog, event) => {
    if (event.key === 'Escape' && !event.isComposing && !dialog.querySelector('[list]:focus')) escaped(dialog, event);
  });
  // Not a text selection that ends outside, nor the second half of the double click that opened the dialog.
  let pressed: EventTarget | null = null;
  delegate('pointerdown', 'dialog.hx-dialog', (_, event) => {
    pressed = event.target;
  });
  delegate('click', 'dialog.hx-dialog', (dialog, { target, detail }) => {
    if (dialog instanceof HTMLDialogElement && target === dialog && pressed === dialog && detail < 2) dismiss(dialog);
  });
  delegate('pointerdown', 'dialog [data-hx-drag]', dragDialog);
}
