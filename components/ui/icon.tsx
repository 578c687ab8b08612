/** @jsxImportSource ringnet/hx */

import lucide from '@iconify-json/lucide/icons.json' with { type: 'json' };
import { raw } from '../../src/hx/html/markup.js';

export type IconName = keyof typeof lucide.icons;

/** Decoration: whatever holds it must have a name of its own. */
export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      {raw(lucide.icons[name].body)}
    </svg>
  );
}
