/** @jsxImportSource ringnet/hx */

import { region } from '../../src/hx/core/region.js';
import { words } from '../../src/hx/scope.js';
import { Icon } from './icon.js';

/**
 * Where toasts appear, on every page that has `HxTemplates`.
 * @example reply().swap(toasts, <Toast message="Saved." />, 'beforeend')
 */
export const toasts = region('hx-toasts');

/**
 * A short message that goes away by itself.
 * @example reply().swap(toasts, <Toast message="Saved." />, 'beforeend')
 */
export function Toast({ message }: { message: string }): JSX.Element {
  return (
    <div class="hx-toast" data-hx-toast>
      <Icon name="circle-check" />
      <span safe>{message}</span>
      <button type="button" class="btn-close" aria-label={words().dismiss} data-hx-dismiss />
    </div>
  );
}
