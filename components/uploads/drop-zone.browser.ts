import { Transfer, TransferFailure } from './transfer.js';
import { TransferAlert } from './transfer-alert.js';

// One file at a time, so that on a slow link the first can be looked at while the others wait.
let queue = Promise.resolve();
const unfinished = new Set<Transfer>();

document.addEventListener('change', ({ target }) => {
  const zone = zoneOf(target);
  if (!zone || !(target instanceof HTMLInputElement) || !target.files) return;
  take(zone, [...target.files]);
  // Or choosing the same file again would be no change.
  target.value = '';
});

// A file that misses the zone would be opened in place of the page, so the whole page catches it.
for (const name of ['dragover', 'dragleave', 'drop'] as const) {
  document.addEventListener(name, (event) => {
    const zone = zoneOf(event.target) ?? document.querySelector<HTMLElement>('.drop-zone');
    if (!zone || !event.dataTransfer?.types.includes('Files') || isOtherFileInput(event.target)) return;
    event.preventDefault();
    // A file that misses a dialog's own input was not meant for the page behind it.
    if (document.querySelector('dialog[open]')) return;
    zone.classList.toggle('dragging', name === 'dragover');
    if (name === 'drop') take(zone, [...event.dataTransfer.files]);
  });
}

addEventListener('beforeunload', (event) => unfinished.size > 0 && event.preventDefault());

function zoneOf(target: EventTarget | null): HTMLElement | null {
  return target instanceof Element ? target.closest('.drop-zone') : null;
}

function isOtherFileInput(target: EventTarget | null): boolean {
  return target instanceof HTMLInputElement && target.type === 'file' && !zoneOf(target);
}

function take(zone: HTMLElement, files: File[]): void {
  const isAlone = files.length === 1 && unfinished.size === 0;
  for (const file of files) start(zone, file, isAlone);
}

function start(zone: HTMLElement, file: File, isAlone: boolean): void {
  const template = zone.querySelector('template');
  if (!template) return;
  const alert = new TransferAlert(template, file);
  const transfer = new Transfer(file, zone.dataset.missionId, {
    progress: (bytes) => alert.showProgress(bytes),
    interrupted: (reason) => alert.showInterrupted(reason),
  });
  const remove = (): void => {
    if (alert.element.contains(document.activeElement)) zone.querySelector<HTMLElement>('[type=file]')?.focus();
    alert.element.remove();
  };
  const send = async (): Promise<void> => {
    alert.showProgress(0);
    const outcome = await transfer.send();
    unfinished.delete(transfer);
    if (outcome instanceof TransferFailure) alert.showFailure(outcome);
    else if (outcome) {
      alert.showArrived();
      announce(zone, { transfer: outcome, alone: String(isAlone) }, remove);
    }
  };
  const enqueue = (): void => {
    alert.showWaiting();
    unfinished.add(transfer);
    queue = queue.then(send).catch(reportError);
  };
  alert.on('retry', enqueue);
  alert.on('cancel', () => {
    transfer.cancel();
    unfinished.delete(transfer);
    remove();
  });
  zone.querySelector('.transfers')?.append(alert.element);
  enqueue();
}

/** Calls the zone's `arrived` action. The alert stays until the reply has taken its place. */
function announce(zone: HTMLElement, values: Record<string, string>, answered: () => void): void {
  const form = zone.querySelector<HTMLFormElement>('.drop-arrived');
  if (!form) return;
  for (const input of form.querySelectorAll('input')) input.value = values[input.name] ?? '';
  form.addEventListener('htmx:finally:request', answered, { once: true });
  form.requestSubmit();
}
