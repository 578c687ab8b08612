/** @jsxImportSource ringnet/hx */

import { randomUUID } from 'node:crypto';
import type { Children } from '@kitajs/html';
import { type ActionAttributes, callOf, plainUrl } from '../../src/hx/core/attributes.js';
import { words } from '../../src/hx/scope.js';
import { KEY_FIELD } from '../../src/hx/wire.js';

interface Props {
  action: ActionAttributes;
  id?: string;
  class?: string;
  /** The name of a button that shows only an icon. */
  label?: string;
  children: Children;
}

/**
 * Calls an action, with JavaScript or without: it is a link for a GET, and a small form for a write.
 * Inside another form, spread the action on a plain `<button>` instead.
 *
 * @example
 * <ActionButton action={actions.deleteItem({ itemId }, { confirm: 'Delete it?' })}>Delete</ActionButton>
 */
export function ActionButton({ action, id, class: look, label, children }: Props): JSX.Element {
  const call = callOf(action);
  const attributes = { id, class: look ?? 'btn btn-outline-secondary', 'aria-label': label, title: label, ...action };
  if (call.verb === 'get') {
    return (
      <a href={plainUrl(call)} {...attributes}>
        {children}
      </a>
    );
  }
  const question = action['hx-confirm'];
  return (
    <form class="hx-action" method="post" action={plainUrl(call)}>
      <input type="hidden" name={KEY_FIELD} value={randomUUID()} />
      <button type="submit" {...attributes}>
        {children}
      </button>
      {question !== undefined && (
        <noscript>
          <label>
            <input type="checkbox" class="form-check-input" required /> <span safe>{words().iAmSure(question)}</span>
          </label>
        </noscript>
      )}
    </form>
  );
}
