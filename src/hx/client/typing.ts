// Knows which fields hold something that the server has not taken yet, and carries it through swaps.
import { delegate } from './dom.js';

export type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

// A tick that calls an action is sent as it is made.
const FIELDS = 'textarea, select, input:not([type=hidden], [hq-hx-action]:is([type=checkbox], [type=radio]))';

/** When each field was last changed, counted in changes. */
const changedAt = new WeakMap<Element, number>();
let changes = 0;

export const fieldsIn = (root: Element): Field[] =>
  [root, ...root.querySelectorAll(FIELDS)].filter((field): field is Field => field.matches(FIELDS));

export const unsavedIn = (root: Element, since = 0): Field[] =>
  fieldsIn(root).filter((field) => (changedAt.get(field) ?? 0) > since);

export const hasUnsaved = (root: Element, since = 0): boolean => unsavedIn(root, since).length > 0;

export const moment = (): number => changes;

export function markUnsaved(root: Element): void {
  for (const field of fieldsIn(root)) changedAt.set(field, ++changes);
}

export function markSaved(root: Element, until = changes): void {
  for (const field of fieldsIn(root)) if ((changedAt.get(field) ?? 0) <= until) changedAt.delete(field);
}

export function trackTyping(): void {
  delegate('input', FIELDS, markUnsaved);
  delegate('reset', 'form', (form) => markSaved(form));
}

export function stateOf(field: Field): string {
  if (field instanceof HTMLSelectElement) return JSON.stringify([...field.selectedOptions].map(({ value }) => value));
  return isTickable(field) ? String(field.checked) : field.value;
}

/** Sets a field as the user would have, so that whatever listens to it follows. */
export function setState(field: Field, state: string): void {
  if (field instanceof HTMLSelectElement) {
    for (const option of field.options) option.selected = JSON.parse(state).includes(option.value);
  } else if (isTickable(field)) field.checked = state === 'true';
  else field.value = state;
  const fire = (name: string): boolean => field.dispatchEvent(new Event(name, { bubbles: true }));
  fire('input');
  if (!field.matches(':focus:read-write')) fire('change');
  // Only a key would make the browser report a change on leaving.
  else field.addEventListener('blur', () => field.value === state && fire('change'), { once: true });
}

const isTickable = (field: Field): field is HTMLInputElement => field.type === 'checkbox' || field.type === 'radio';

/**
 * Notes what is typed, ahead of a swap. The result puts whatever was typed after `since` into the fields that then
 * have the same ids. `sent` is what the request took from them, which an emptied field does not get back.
 */
export function bookmarkTyping(since: number, sent: URLSearchParams | FormData | null = null): () => void {
  const notes = unsavedIn(document.body).map((field) => ({
    field,
    state: stateOf(field),
    caret: 'selectionStart' in field && ([field.selectionStart, field.selectionEnd] as const),
  }));
  return () => {
    for (const { field, state, caret } of notes) {
      const successor = field.isConnected ? field : document.getElementById(field.id);
      const [next] = successor?.tagName === field.tagName ? fieldsIn(successor) : [];
      const at = changedAt.get(field);
      if (!next || !at || next.type === 'file') continue;
      changedAt.set(next, at);
      if (at <= since || stateOf(next) === state) continue;
      const taken = next.value === '' ? String(sent?.get(field.name) ?? '') : '';
      const cut = state.startsWith(taken) ? taken.length : 0;
      setState(next, state.slice(cut));
      if (caret && caret[0] !== null && 'setSelectionRange' in next && next.selectionStart !== null) {
        next.setSelectionRange(Math.max(caret[0] - cut, 0), Math.max((caret[1] ?? 0) - cut, 0));
      }
    }
  };
}
