/** Listens on the whole page, for events from inside any element that matches `selector`. */
export function delegate<Name extends keyof DocumentEventMap>(
  name: Name,
  selector: string,
  listener: (element: HTMLElement, event: DocumentEventMap[Name]) => void,
): void {
  const listen = (event: DocumentEventMap[Name]): void => {
    const element = event.target instanceof Element && event.target.closest<HTMLElement>(selector);
    if (element) listener(element, event);
  };
  document.addEventListener(name, listen, { capture: true });
}

export function emit(target: EventTarget, name: string, detail?: object): void {
  target.dispatchEvent(new CustomEvent(name, { bubbles: true, detail }));
}

/** Strings among `children` are text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export const button = (label: string, onclick: () => void): HTMLButtonElement =>
  Object.assign(element('button', { type: 'button', class: 'hx-button' }, label), { onclick });

const question = (accept: string): string =>
  `<p data-hx-slot="message"></p><button data-hx-close>Cancel</button> <button data-hx-accept>${accept}</button>`;

// For a page that has no `HxTemplates`.
const PLAIN = {
  error: `<div role="alert">${question('Retry')}</div><pre data-hx-slot="details"></pre>`,
  confirm: question('OK'),
  'confirm-delete': question('Delete'),
  'confirm-discard': question('Discard'),
  loading: '<p role="status">Loading…</p>',
  reconnecting: '<p popover="manual" role="status">Reconnecting…</p>',
};

/** A copy of the page's `<template data-hx-template="name">`, with text in its slots. An unfilled slot is removed. */
export function fromTemplate(
  name: keyof typeof PLAIN,
  texts: Record<string, string | undefined> = {},
): DocumentFragment {
  const template =
    document.querySelector<HTMLTemplateElement>(`template[data-hx-template="${name}"]`) ??
    Object.assign(document.createElement('template'), { innerHTML: PLAIN[name] });
  const copy = document.importNode(template.content, true);
  for (const slot of copy.querySelectorAll<HTMLElement>('[data-hx-slot]')) {
    const text = texts[slot.dataset.hxSlot ?? ''];
    if (text) slot.textContent = text;
    else slot.remove();
  }
  return copy;
}
