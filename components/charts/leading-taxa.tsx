import { scaleLinear } from 'd3-scale';
import { columnLabel } from '../../src/plankton/exploring/columns.js';
import type { Charts } from '../../src/plankton/exploring/summary/summary.js';
import { BarLink, type LinkTo } from './bar-link.js';
import { Figures } from './figures.js';
import { percent, ROW, RowLabel } from './shapes.js';
import { words } from './words.js';

export function LeadingTaxa({ charts, linkTo }: { charts: Charts; linkTo: LinkTo }): JSX.Element {
  const { leadingTaxa: bars, total } = charts;
  if (!bars[0]) return '';
  const isMean = total.kind === 'mean';
  const width = scaleLinear([0, bars[0].value], [0, 100]);
  return (
    <div class="chart">
      <h3>{words.leadingTaxa()}</h3>
      <p safe>{total.label}</p>
      <svg width="100%" height={bars.length * ROW.height} aria-label={words.leadingTaxa()}>
        {bars.map((bar, row) => (
          <BarLink bar={bar} linkTo={linkTo} isMean={isMean}>
            <RowLabel bar={bar} top={row * ROW.height} isMean={isMean} />
            <rect
              class="bar"
              y={row * ROW.height + ROW.barTop}
              width={percent(width(bar.value))}
              height={ROW.barHeight}
              rx={2}
            />
          </BarLink>
        ))}
      </svg>
      <Figures
        of={words.leadingTaxa()}
        headings={[columnLabel('taxon'), total.label, words.samples()]}
        bars={bars}
        figuresOf={(bar) => [bar.value, bar.samples]}
        linkTo={linkTo}
      />
    </div>
  );
}
