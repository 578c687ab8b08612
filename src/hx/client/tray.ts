import { openNewDialog } from './dialog.js';
import { button, element, emit } from './dom.js';
import { bookmarkFocus, focusWithin } from './focus.js';
import { htmx } from './htmx.js';
import { say } from './page.js';
import type { StoredWrite } from './stored-write.js';
import { hasUnsaved, markUnsaved } from './typing.js';

interface Choices {
  discard(write: StoredWrite): void;
  retry(write: StoredWrite): void;
}

const rows = new Map<string, HTMLElement>();
let parts: ReturnType<typeof build> | undefined;

function build() {
  const [summary, waiting, refused] = [element('summary'), element('ol'), element('ol')];
  const signIn = element('a', {}, say('Sign in to send them'));
  const details = element('details', {}, summary, waiting);
  const refusals = element('div', { role: 'alert' }, refused);
  const tray = element(
    'section',
    { class: 'hx-outbox', 'aria-label': say('Unsent changes') },
    refusals,
    details,
    signIn,
  );
  return { tray, details, summary, waiting, refused, signIn };
}

/** Shows what waits and what was refused. Rows stay as they are, so that a change disturbs neither click nor focus. */
export function drawTray(writes: readonly StoredWrite[], signInUrl: string | undefined, choices: Choices): void {
  parts ??= build();
  const { tray, details, summary, waiting, refused, signIn } = parts;
  const restoreFocus = tray.contains(document.activeElement) ? bookmarkFocus() : undefined;
  const wanted = new Map(writes.map((write) => [write.key + (write.refusal?.message ?? ''), write]));
  for (const [id, row] of rows) if (!wanted.has(id) && rows.delete(id)) row.remove();
  for (const [id, write] of wanted) {
    if (!rows.has(id)) rows.set(id, (write.refusal ? refused : waiting).appendChild(rowFor(write, choices)));
  }
  const count = waiting.children.length;
  summary.textContent = `${say('Waiting to be sent:')} ${count}`;
  details.hidden = count === 0;
  details.toggleAttribute('data-hx-waiting', count > 0);
  signIn.hidden = count === 0 || !signInUrl;
  signIn.href = signInUrl ?? '';
  if (writes.length === 0) tray.remove();
  else if (!tray.isConnected) document.body.append(tray);
  restoreFocus?.();
}

function rowFor(write: StoredWrite, { discard, retry }: Choices): HTMLElement {
  const { label, texts, refusal, formId, page } = write;
  const row = element('li', {}, element('strong', {}, label), ...texts.map((text) => element('q', {}, text)));
  const form = refusal?.form && new DOMParser().parseFromString(refusal.form, 'text/html').getElementById(formId);
  // The form's own words for what is wrong have no field names in them.
  const errors = form
    ? [...form.querySelectorAll('.hx-errors, [role=alert]')].map(({ textContent }) => textContent)
    : [];
  if (refusal) row.append(element('p', {}, `${say('Not saved.')} ${errors.join(' ').trim() || refusal.message}`));
  if (refusal?.canRetry) row.append(button(say('Retry'), () => retry(write)));
  if (form && page === location.pathname) row.append(button(say('Edit'), () => reopen(form, formId) && discard(write)));
  row.append(button(say('Discard'), () => discard(write)));
  return row;
}

/** Brings back a refused form as the server drew it again, with its text and its errors. */
function reopen(form: HTMLElement, id: string): boolean {
  const shown = document.getElementById(id);
  // What has been typed there since must be sent or cleared first.
  if (shown && hasUnsaved(shown)) return !focusWithin(shown, 'input, textarea', false);
  if (shown) shown.replaceWith(form);
  else {
    const dialog = openNewDialog(form);
    dialog.addEventListener('hx-dialog:submitted', () => hasUnsaved(dialog) || dialog.close());
  }
  // Clearing it would only bring the refused text back.
  form.addEventListener('reset', () => {
    const restoreFocus = bookmarkFocus();
    if (shown) form.replaceWith(shown);
    restoreFocus();
  });
  htmx.process(form);
  markUnsaved(form);
  // It is about to leave the outbox, so a form that keeps a draft must make one.
  emit(form, 'input');
  focusWithin(form, '[aria-invalid=true]', false);
  return true;
}
