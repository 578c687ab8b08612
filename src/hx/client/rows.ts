import { ROWS_FIELD } from '../wire.js';
import { delegate, emit } from './dom.js';

/** Adds and removes a form's rows. No number is used twice, and the server closes the gaps for the action. */
export function listenToRows(): void {
  delegate('click', `[data-hx-rows] button[name=${ROWS_FIELD}]`, (button, event) => {
    event.preventDefault();
    const rows = button.closest<HTMLElement>('[data-hx-rows]');
    const template = rows?.querySelector<HTMLElement>(':scope > template');
    if (!rows || !template || button.ariaDisabled) return;
    if (button.parentElement === rows) add(rows, template);
    // The second half of a double click lands on the row that has moved up.
    else if (event.detail < 2) {
      button.closest('[data-hx-row]')?.remove();
      (template.nextElementSibling as HTMLElement).focus();
    }
    emit(rows, 'change');
  });
}

function add(rows: HTMLElement, template: HTMLElement): void {
  const { hxRows: next = '0' } = rows.dataset;
  rows.dataset.hxRows = String(Number(next) + 1);
  template.insertAdjacentHTML('beforebegin', template.innerHTML.replaceAll(template.dataset.hxBlank ?? '', next));
  const row = template.previousElementSibling;
  (window as any).htmx.process(row);
  row?.querySelector<HTMLElement>('input:not([type=hidden]), select, textarea')?.focus();
}
