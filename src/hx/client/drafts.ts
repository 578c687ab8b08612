import { button, delegate, element } from './dom.js';
import { forget, keep, kept } from './kept.js';
import { say } from './page.js';
import { fieldsIn, hasUnsaved, setState, stateOf, unsavedIn } from './typing.js';

const LONG_FORM = 'form[id][method=post]:is([data-hx-draft], :has(textarea)):not(:has([type=password]))';

interface Draft {
  /** What the fields held before any typing. */
  readonly base: string;
  /** By the field's id. */
  readonly typed: Record<string, string>;
}

const bases = new WeakMap<Element, string>();

const nameOf = (form: Element): string => `${form.getAttribute('action')}#${form.getAttribute('id')}`;

export function keepDrafts(): void {
  delegate('input', LONG_FORM, (form) => {
    const { base = bases.get(form) ?? '', typed = {} } = kept<Draft>('draft', nameOf(form)) ?? {};
    for (const field of unsavedIn(form)) if (field.id && field.type !== 'file') typed[field.id] = stateOf(field);
    keep('draft', nameOf(form), { base, typed });
  });
  delegate('reset', 'form', dropDraft);
  restoreDrafts();
}

export function dropDraft(form: Element): void {
  forget('draft', nameOf(form));
  form.querySelector('.hx-draft')?.remove();
}

/** Gives the forms that have just come into the page their drafts. */
export function restoreDrafts(): void {
  for (const form of document.querySelectorAll<HTMLFormElement>(LONG_FORM)) {
    if (bases.has(form)) continue;
    const fields = fieldsIn(form);
    const base = JSON.stringify(fields.map(stateOf));
    bases.set(form, base);
    const draft = kept<Draft>('draft', nameOf(form));
    if (!draft || hasUnsaved(form)) continue;
    const lacking = fields.filter((field) => (draft.typed[field.id] ?? stateOf(field)) !== stateOf(field));
    if (lacking.length === 0) continue;

    const notice = element('p', { class: 'hx-draft', role: 'status' });
    const discard = button(say('Discard'), () => form.reset());
    const restore = (): void => {
      for (const field of lacking) setState(field, draft.typed[field.id] ?? '');
      notice.replaceChildren(say('This is the draft that you did not send.'), discard);
    };
    // Someone has saved other values since, which a draft must not cover unseen.
    if (draft.base === base) restore();
    else notice.append(say('You have a draft from before this was changed.'), button(say('Restore'), restore), discard);
    (form.querySelector('.hx-dialog-body') ?? form).prepend(notice);
  }
}
