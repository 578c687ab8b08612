import { DEBUG_COOKIE } from '../wire.js';
import type { DialogEvent } from './dialog.js';
import type { Attempt } from './retry.js';

const LOG_KEY = 'hx-debug-log';
const LOG_LENGTH = 30;
const DIALOG_EVENTS: DialogEvent[] = [
  'open',
  'loading',
  'loaded',
  'load-failed',
  'submitting',
  'submitted',
  'submit-failed',
  'closed',
];

/**
 * Brings `<DebugBar />` to life. It makes no request of its own, so nothing that it turns on can slow or fail it.
 *
 * @example
 * import { startDebugBar } from 'ringnet/hx/client';
 * startDebugBar();
 */
export function startDebugBar(): void {
  const bar = document.querySelector('[data-hx-debug]');
  const [form, rows] = [bar?.querySelector('form'), bar?.querySelector('tbody')];
  if (!form || !rows) return;
  keepInCookie(form);
  const log = keepLog(rows);
  document.addEventListener('hx:attempt', (event) => {
    const { action, outcome, milliseconds, attempt } = (event as CustomEvent<Attempt>).detail;
    log([action, String(outcome), `${milliseconds} ms`, String(attempt)]);
  });
  for (const name of DIALOG_EVENTS) {
    document.addEventListener(`hx-dialog:${name}`, () => {
      if (new FormData(form).has('traceDialogs')) log([`hx-dialog:${name}`, '', '', '']);
    });
  }
}

function keepInCookie(form: HTMLFormElement): void {
  const saved = new URLSearchParams(document.cookie.match(`(?:^|; )${DEBUG_COOKIE}=([^;]*)`)?.[1]);
  for (const input of form.querySelectorAll('input')) {
    if (input.type === 'checkbox') input.checked = saved.has(input.name);
    else input.value = saved.get(input.name) ?? input.value;
  }
  form.onsubmit = (event) => event.preventDefault();
  form.oninput = () => {
    const settings = new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
    // A changed cookie starts a seeded run from its beginning.
    settings.set('run', String(Date.now()));
    // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API needs HTTPS
    document.cookie = `${DEBUG_COOKIE}=${settings}; path=/; SameSite=Strict`;
    // Whatever is streaming or waiting starts again, under the new settings.
    dispatchEvent(new Event('online'));
  };
}

/** Gives the function that adds a line. The lines outlive a reload. */
function keepLog(rows: HTMLTableSectionElement): (cells: string[]) => void {
  let lines: string[][] = JSON.parse(sessionStorage.getItem(LOG_KEY) ?? '[]');
  const draw = (): void => {
    rows.replaceChildren();
    for (const line of lines) {
      const row = rows.insertRow();
      for (const text of line) row.insertCell().textContent = text;
    }
  };
  draw();
  return (cells) => {
    lines = [[new Date().toLocaleTimeString(), ...cells], ...lines].slice(0, LOG_LENGTH);
    sessionStorage.setItem(LOG_KEY, JSON.stringify(lines));
    draw();
  };
}
