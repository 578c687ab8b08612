import { delegate } from './dom.js';

const CONTROLS = 'a, button, select, input:is([type=checkbox], [type=radio], [type=submit], [type=file])';
const WRITERS = '[hq-hx-action]:not([hx-get])';

/**
 * Shows that a request is running, and gives the function that ends it. Controls are marked, not disabled,
 * because a disabled control drops the focus. Text can still be typed.
 */
export function markBusy(source: HTMLElement, isWrite: boolean): () => void {
  const marks: [Element, string][] = [];
  const mark = (element: Element | null, attribute: string): void => {
    if (!element || element.hasAttribute(attribute)) return;
    element.setAttribute(attribute, 'true');
    marks.push([element, attribute]);
  };
  const overlay = source.getAttribute('hq-hx-overlay');
  if (overlay) mark(document.querySelector(overlay), 'data-hx-overlay');
  mark(source, 'aria-busy');
  if (isWrite || source.matches('a, button')) {
    for (const element of source instanceof HTMLFormElement ? source.elements : [source]) {
      if (element.matches(CONTROLS) && !element.matches('[data-hx-close]')) mark(element, 'aria-disabled');
    }
  }
  source.classList.add('htmx-request');
  return () => {
    for (const [element, attribute] of marks) element.removeAttribute(attribute);
    source.classList.remove('htmx-request');
  };
}

/** A fast reply can put a new control under the pointer between the two halves of a double click. */
export function ignoreRepeatedGestures(): void {
  delegate('click', CONTROLS, (control, event) => {
    const writes = control.matches(`${WRITERS}, form${WRITERS} [type=submit]`);
    if (control.matches('[aria-disabled=true]') || (writes && event.detail > 1)) stop(event);
  });
  delegate('keydown', WRITERS, (_, event) => {
    if (event.repeat && event.key === 'Enter' && !(event.target instanceof HTMLTextAreaElement)) stop(event);
  });
}

function stop(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}
