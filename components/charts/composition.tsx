import type { PropsWithChildren } from '@kitajs/html';
import { scaleLinear } from 'd3-scale';
import { columnLabel } from '../../src/plankton/exploring/columns.js';
import type { Bar, Charts, Stack, SummaryChoice } from '../../src/plankton/exploring/summary/summary.js';
import { BarLink, type LinkTo } from './bar-link.js';
import { Figures } from './figures.js';
import { percent, ROW, RowLabel } from './shapes.js';
import { words } from './words.js';

interface Props {
  charts: Charts;
  by: SummaryChoice['by'];
  linkTo: LinkTo;
}

/** Its children stand beside its title. */
export function Composition({ charts, by, linkTo, children }: PropsWithChildren<Props>): JSX.Element {
  const { composition: stacks, total, notShown } = charts;
  const taxa = stacks[0]?.segments.map(({ label }) => label) ?? [];
  const title = words.composition({ hasTaxa: taxa.length > 0, by });
  const isMean = total.kind === 'mean';
  const lead = taxa.length > 1 ? words.withShares({ total: total.label }) : `${total.label}.`;
  const leftOut =
    notShown > 0 ? (by === 'station' ? words.smallerStations : words.smallerSamples)({ count: notShown }) : '';
  const largest = Math.max(...stacks.map(({ value }) => value));
  return (
    <div class="chart chart-wide">
      <div class="chart-heading">
        <h3 safe>{title}</h3>
        {children}
      </div>
      <p safe>{`${lead} ${leftOut}`.trim()}</p>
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
            full={taxa.length > 1 ? sumOf(stack.segments) : largest}
            isMean={isMean}
            linkTo={linkTo}
          />
        ))}
      </svg>
      <Figures
        of={title}
        headings={[columnLabel(by), total.label, words.samples(), ...taxa]}
        bars={stacks}
        figuresOf={({ value, samples, segments }) => [
          value,
          samples,
          ...segments.map((part) => (isMean && part.samples === 0 ? null : part.value)),
        ]}
        linkTo={linkTo}
      />
    </div>
  );
}

const sumOf = (bars: readonly Bar[]): number => bars.reduce((sum, { value }) => sum + value, 0);

/** `full` is the value that spans the chart. */
function StackedBar(props: { stack: Stack; top: number; full: number; isMean: boolean; linkTo: LinkTo }): JSX.Element {
  const { stack, top, full, isMean, linkTo } = props;
  const scale = scaleLinear([0, full || 1], [0, 100]);
  const band = { y: top + ROW.barTop, height: ROW.barHeight };
  const parts = stack.segments.flatMap((segment, index) => (segment.value > 0 ? [{ segment, index }] : []));
  const startOf = (index: number): number => sumOf(stack.segments.slice(0, index));
  return (
    <>
      <BarLink bar={stack} linkTo={linkTo} isMean={isMean}>
        <RowLabel bar={stack} top={top} isMean={isMean} />
        {stack.segments.length === 0 && <rect class="bar" width={percent(scale(stack.value))} {...band} />}
      </BarLink>
      {parts.map(({ segment, index }) => (
        <BarLink
          bar={{ ...segment, label: words.taxonIn({ taxon: segment.label, place: stack.label }) }}
          linkTo={linkTo}
          isMean={isMean}
          skipped
        >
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
