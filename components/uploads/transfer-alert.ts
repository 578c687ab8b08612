import { formatBytes } from './format-bytes.js';
import type { TransferFailure } from './transfer.js';

/** What the page says of one file while it goes up. */
export class TransferAlert {
  readonly element: HTMLElement;

  constructor(
    template: HTMLTemplateElement,
    private readonly file: File,
  ) {
    const copy = document.importNode(template.content, true).firstElementChild;
    if (!(copy instanceof HTMLElement)) throw new Error('The drop zone has no alert to copy.');
    this.element = copy;
    this.#write('name', file.name);
  }

  on(button: 'cancel' | 'retry', listener: () => void): void {
    this.#part(button)?.addEventListener('click', listener);
  }

  showWaiting(): void {
    this.#show('info', 'Waiting its turn');
  }

  showProgress(bytes: number): void {
    this.#show('info', 'Uploading…');
    this.#write('amount', `${formatBytes(bytes)} of ${formatBytes(this.file.size)}`);
    this.element.querySelector('progress')?.setAttribute('value', String(bytes / (this.file.size || 1)));
  }

  showInterrupted(): void {
    this.#show('warning', 'The link is down. It will go on by itself.');
  }

  showArrived(): void {
    this.#show('info', 'Uploaded');
    this.#part('cancel')?.setAttribute('hidden', '');
  }

  showFailure({ message, canRetry, signInUrl }: TransferFailure): void {
    // The alert already starts with the file's name.
    this.#show('danger', message.replace(`“${this.file.name}” `, ''));
    this.#write('amount', '');
    this.#write('cancel', 'Dismiss');
    this.#part('retry')?.toggleAttribute('hidden', !canRetry);
    this.#part('sign-in')?.toggleAttribute('hidden', !signInUrl);
    if (signInUrl) this.#part('sign-in')?.setAttribute('href', signInUrl);
  }

  #show(tone: 'info' | 'warning' | 'danger', state: string): void {
    this.element.className = `alert alert-${tone} transfer`;
    this.#write('state', state);
    this.#write('cancel', 'Cancel');
    const retry = this.#part('retry');
    if (retry === document.activeElement) this.#part('cancel')?.focus();
    retry?.setAttribute('hidden', '');
  }

  // A screen reader reads a status out again even if it is given the same words.
  #write(name: string, text: string): void {
    const part = this.#part(name);
    if (part && part.textContent !== text) part.textContent = text;
  }

  #part(name: string): HTMLElement | null {
    return this.element.querySelector(`[data-part="${name}"]`);
  }
}
