import type { PropsWithChildren } from '@kitajs/html';
import type { ActionAttributes } from '../../src/hx/index.js';
import type { Bar } from '../../src/plankton/exploring/summary/summary.js';
import { formatFigure } from '../format.js';
import { words } from './words.js';

/** The attributes of a link that adds a bar's filters. */
export type LinkTo = (bar: Pick<Bar, 'filters'>) => ActionAttributes & { href: string };

interface Props {
  bar: Bar;
  linkTo: LinkTo;
  isMean: boolean;
  /** Leaves it out of the order of tabbing. */
  skipped?: boolean;
}

/** Makes a link of a bar's shapes. Its title is both its name and its tooltip. */
export function BarLink({ bar, linkTo, isMean, skipped, children }: PropsWithChildren<Props>): JSX.Element {
  const said = { label: bar.label, figure: formatFigure(bar.value) };
  return (
    <a {...linkTo(bar)} tabindex={skipped ? -1 : undefined}>
      <title safe>{isMean ? words.meanBar({ ...said, samples: bar.samples }) : words.bar(said)}</title>
      {children}
    </a>
  );
}
