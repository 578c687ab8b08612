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

const ANSWERS = '<button data-hx-close>Cancel</button> <button data-hx-accept>';

// For a page that has no `HxTemplates`.
const PLAIN = {
  error: `<p data-hx-slot="message" role="alert"></p><pre data-hx-slot="details"></pre>${ANSWERS}Retry</button>`,
  confirm: `<p data-hx-slot="message"></p>${ANSWERS}OK</button>`,
  'confirm-delete': `<p data-hx-slot="message"></p>${ANSWERS}Delete</button>`,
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
