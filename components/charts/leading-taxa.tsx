import { scaleLinear } from 'd3-scale';
import type { Charts } from '../../src/plankton/exploring/summary/summary.js';
import { BarLink, type LinkTo } from './bar-link.js';
import { Figures } from './figures.js';
import { percent, ROW, RowLabel } from './shapes.js';

const TITLE = 'Leading taxa';

export function LeadingTaxa({ charts, linkTo }: { charts: Charts; linkTo: LinkTo }): JSX.Element {
  const { leadingTaxa: bars, total } = charts;
  if (!bars[0]) return '';
  const width = scaleLinear([0, bars[0].value], [0, 100]);
  return (
    <div class="chart">
      <h3>{TITLE}</h3>
      <p safe>{total.label}</p>
      <svg width="100%" height={bars.length * ROW.height} aria-label={TITLE}>
        {bars.map((bar, row) => (
          <BarLink bar={bar} linkTo={linkTo}>
            <RowLabel bar={bar} top={row * ROW.height} />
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
        of={TITLE}
        headings={['Taxon', total.label]}
        bars={bars}
        figuresOf={(bar) => [bar.value]}
        linkTo={linkTo}
      />
    </div>
  );
}
