import type { PropsWithChildren } from '@kitajs/html';
import type { ActionAttributes } from '../../src/hx/index.js';
import type { Bar } from '../../src/plankton/exploring/summary/summary.js';
import { formatFigure } from '../format.js';

/** The attributes of a link that adds a bar's filters. */
export type LinkTo = (bar: Pick<Bar, 'filters'>) => ActionAttributes & { href: string };

interface Props {
  bar: Bar;
  linkTo: LinkTo;
  /** Leaves it out of the order of tabbing. */
  skipped?: boolean;
}

/** Makes a link of a bar's shapes. Its title is both its name and its tooltip. */
export function BarLink({ bar, linkTo, skipped, children }: PropsWithChildren<Props>): JSX.Element {
  return (
    <a {...linkTo(bar)} tabindex={skipped ? -1 : undefined}>
      <title safe>{`${bar.label}: ${formatFigure(bar.value)}`}</title>
      {children}
    </a>
  );
}
