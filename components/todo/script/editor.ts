import { delegate } from '../../../src/hx/client/dom.js';
import { field, idOf, nameOf, part } from './parts.js';

/** The page's one rename form. It stands beside its item, not inside, so that a change to the item leaves it alone. */
export class Editor {
  readonly element = part(HTMLElement, '.todo-editor');
  #hadItem: string | undefined;

  constructor(private readonly draw: () => void) {
    // An offline copy may have been made while it was open.
    this.#close();
    delegate('click', '.todo-edit', (link, event) => {
      event.preventDefault();
      this.#open(link);
    });
    delegate('dblclick', '.todo[id] .todo-name', (name) => this.#open(name));
    delegate(
      'keydown',
      '.todo-editor',
      (_, { key, isComposing }) => key === 'Escape' && !isComposing && this.#form.reset(),
    );
    delegate('submit', '.todo-editor', (_, event) => {
      if (!this.#complainIfBlank()) return;
      event.preventDefault();
      event.stopPropagation();
    });
    delegate('reset', '.todo-editor', () => {
      const { itemId } = this;
      const hadFocus = this.element.contains(document.activeElement);
      this.#close();
      draw();
      if (hadFocus) document.querySelector<HTMLElement>(`#item-${itemId} .todo-edit`)?.focus();
    });
  }

  /** It is read from the form, which the outbox replaces when it brings back a name that was refused. */
  get itemId(): string | undefined {
    const { value } = field(this.#form, 'itemId');
    return value === '0' ? undefined : value;
  }

  putAway(): void {
    part(HTMLElement, '#todo-parts ul').append(this.element);
  }

  /** Only as it opens. */
  takeFocus(): void {
    const { itemId } = this;
    if (itemId && itemId !== this.#hadItem) field(this.#form, 'newValue').focus();
    this.#hadItem = itemId;
  }

  get #form(): HTMLFormElement {
    return part(HTMLFormElement, 'form', this.element);
  }

  #open(within: Element): void {
    const [row, form] = [within.closest('.todo'), this.#form];
    const [input, was] = [field(form, 'newValue'), field(form, 'was')];
    // What has been typed for another item must be saved or cancelled first.
    if (!row || (this.itemId && input.value !== was.value)) {
      input.focus();
      return;
    }
    field(form, 'itemId').value = idOf(row);
    input.value = was.value = nameOf(row);
    this.#complainIfBlank();
    this.draw();
    input.select();
  }

  #close(): void {
    field(this.#form, 'itemId').value = '0';
    this.putAway();
  }

  #complainIfBlank(): boolean {
    const form = this.#form;
    const input = field(form, 'newValue');
    const isBlank = input.value.trim() === '';
    input.ariaInvalid = isBlank ? 'true' : null;
    part(HTMLElement, '.hx-errors', form).textContent = isBlank ? (form.dataset.ifBlank ?? '') : '';
    return isBlank;
  }
}
