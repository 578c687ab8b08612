import { bytesIn } from './bytes.js';
import { said } from './script-words.js';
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
    this.#show('info', said('waiting'));
  }

  showProgress(bytes: number): void {
    this.#show('info', said('uploading'));
    const { lang } = document.documentElement;
    this.#write('amount', `${bytesIn(lang, bytes)} ${said('of')} ${bytesIn(lang, this.file.size)}`);
    this.element.querySelector('progress')?.setAttribute('value', String(bytes / (this.file.size || 1)));
  }

  showInterrupted(reason?: string): void {
    this.#show('warning', reason ?? said('interrupted'));
  }

  showArrived(): void {
    this.#show('info', said('uploaded'));
    this.#part('cancel')?.setAttribute('hidden', '');
  }

  showFailure({ message, canRetry, signInUrl }: TransferFailure): void {
    // The alert already starts with the file's name.
    this.#show('danger', message.replace(`“${this.file.name}” `, '').replace(`«\u00a0${this.file.name}\u00a0» `, ''));
    this.#write('amount', '');
    this.#write('cancel', said('dismiss'));
    this.#part('retry')?.toggleAttribute('hidden', !canRetry);
    this.#part('sign-in')?.toggleAttribute('hidden', !signInUrl);
    if (signInUrl) this.#part('sign-in')?.setAttribute('href', signInUrl);
  }

  #show(tone: 'info' | 'warning' | 'danger', state: string): void {
    this.element.className = `alert alert-${tone} transfer`;
    this.#write('state', state);
    this.#write('cancel', said('cancel'));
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
