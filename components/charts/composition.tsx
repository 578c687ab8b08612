import type { PropsWithChildren } from '@kitajs/html';
import { scaleLinear } from 'd3-scale';
import type { Charts, Stack, SummaryChoice } from '../../src/plankton/exploring/summary/summary.js';
import { countOf } from '../format.js';
import { BarLink, type LinkTo } from './bar-link.js';
import { Figures } from './figures.js';
import { percent, ROW, RowLabel } from './shapes.js';

interface Props {
  charts: Charts;
  by: SummaryChoice['by'];
  linkTo: LinkTo;
}

/** Its children stand beside its title. */
export function Composition({ charts, by, linkTo, children }: PropsWithChildren<Props>): JSX.Element {
  const { composition: stacks, total, notShown } = charts;
  const taxa = stacks[0]?.segments.map(({ label }) => label) ?? [];
  const title = `${taxa.length > 0 ? 'Composition' : 'Amount'} by ${by}`;
  const shares = taxa.length > 1 ? ', with each taxon’s share of it' : '';
  const leftOut = notShown > 0 ? ` Leaves out ${countOf(notShown, `smaller ${by}`)}: add a filter to see them.` : '';
  const largest = Math.max(...stacks.map(({ value }) => value));
  return (
    <div class="chart chart-wide">
      <div class="chart-heading">
        <h3 safe>{title}</h3>
        {children}
      </div>
      <p safe>{`${total.label}${shares}.${leftOut}`}</p>
      <ul class="legend">
        {taxa.map((taxon, index) => (
          <li class={`series-${index}`} safe>
            {taxon}
          </li>
        ))}
      </ul>
      <svg width="100%" height={stacks.length * ROW.height} aria-label={title}>
        {stacks.map((stack, row) => (
          <StackedBar
            stack={stack}
            top={row * ROW.height}
            full={taxa.length > 1 ? stack.value : largest}
            linkTo={linkTo}
          />
        ))}
      </svg>
      <Figures
        of={title}
        headings={[by === 'station' ? 'Station' : 'Sample', total.label, 'Samples', ...taxa]}
        bars={stacks}
        figuresOf={({ value, samples, segments }) => [value, samples, ...segments.map((segment) => segment.value)]}
        linkTo={linkTo}
      />
    </div>
  );
}

/** `full` is the value that spans the chart. */
function StackedBar(props: { stack: Stack; top: number; full: number; linkTo: LinkTo }): JSX.Element {
  const { stack, top, full, linkTo } = props;
  const scale = scaleLinear([0, full || 1], [0, 100]);
  const band = { y: top + ROW.barTop, height: ROW.barHeight };
  const parts = stack.segments.flatMap((segment, index) => (segment.value > 0 ? [{ segment, index }] : []));
  const startOf = (index: number): number => stack.segments.slice(0, index).reduce((sum, { value }) => sum + value, 0);
  return (
    <>
      <BarLink bar={stack} linkTo={linkTo}>
        <RowLabel bar={stack} top={top} />
        {stack.segments.length === 0 && <rect class="bar" width={percent(scale(stack.value))} {...band} />}
      </BarLink>
      {parts.map(({ segment, index }) => (
        <BarLink bar={{ ...segment, label: `${segment.label} in ${stack.label}` }} linkTo={linkTo} skipped>
          <rect
            class={`segment series-${index}`}
            x={percent(scale(startOf(index)))}
            width={percent(scale(segment.value))}
            {...band}
          />
        </BarLink>
      ))}
    </>
  );
}
