import { scaleLinear, scaleUtc } from 'd3-scale';
import { columnLabel } from '../../src/plankton/exploring/columns.js';
import type { Charts, DatedBar, Period } from '../../src/plankton/exploring/summary/summary.js';
import { formatFigure, numberFormat } from '../format.js';
import { BarLink, type LinkTo } from './bar-link.js';
import { Figures } from './figures.js';
import { percent } from './shapes.js';
import { words } from './words.js';

const [TOP, BOTTOM, HEIGHT] = [24, 372, 400];
// In percent of the chart's width.
const [LEFT, WIDEST_COLUMN, LABEL_WIDTH] = [12, 12, 26];

const DAY_MS = 86_400_000;
const DAYS: Record<Period, number> = { day: 1, month: 30, year: 365 };
const compact = numberFormat({ notation: 'compact', maximumSignificantDigits: 3 });

export function OverTime({ charts, linkTo }: { charts: Charts; linkTo: LinkTo }): JSX.Element {
  const { overTime: bars, period, total } = charts;
  const dated = bars.filter(({ start }) => start !== null);
  const undated = bars.find(({ start }) => start === null);
  const leftOut = undated ? words.undated({ figure: formatFigure(undated.value) }) : '';
  return (
    <div class="chart">
      <h3>{words.overTime()}</h3>
      <p safe>{`${words.byPeriod({ total: total.label, period })} ${leftOut}`.trim()}</p>
      {dated.length > 0 && <Columns bars={dated} period={period} isMean={total.kind === 'mean'} linkTo={linkTo} />}
      <Figures
        of={words.overTime()}
        headings={[columnLabel('date'), total.label, words.samples()]}
        bars={bars}
        figuresOf={({ value, samples }) => [value, samples]}
        linkTo={linkTo}
      />
    </div>
  );
}

function Columns(props: { bars: DatedBar[]; period: Period; isMean: boolean; linkTo: LinkTo }): JSX.Element {
  const { bars, period, isMean, linkTo } = props;
  const timeOf = (bar: DatedBar): number => Date.parse(bar.start ?? '');
  const [times, step] = [bars.map(timeOf), DAYS[period] * DAY_MS];
  const [first, last] = [Math.min(...times), Math.max(...times)];
  const x = scaleUtc([first - step / 2, last + step / 2], [LEFT, 100]);
  const y = scaleLinear([0, Math.max(...bars.map(({ value }) => value)) || 1], [BOTTOM, TOP]).nice(6);
  const width = Math.min(x(first + step) - x(first), WIDEST_COLUMN);
  return (
    <svg width="100%" height={HEIGHT} aria-label={words.overTime()}>
      {y.ticks(6).map((tick) => (
        <>
          <rect class="rule" y={Math.round(y(tick))} width="100%" height={1} />
          <text class="tick" y={Math.round(y(tick)) - 4} safe>
            {compact(tick)}
          </text>
        </>
      ))}
      {bars.map((bar) => {
        const middle = x(timeOf(bar));
        // A recorded zero still shows, unlike a time with no sample.
        const height = Math.max(2, Math.round(BOTTOM - y(bar.value)));
        return (
          <BarLink bar={bar} linkTo={linkTo} isMean={isMean}>
            <rect class="ground" x={percent(middle - width / 2)} y={TOP} width={percent(width)} height={BOTTOM - TOP} />
            <rect
              class="bar"
              x={percent(middle - width * 0.4)}
              y={BOTTOM - height}
              width={percent(width * 0.8)}
              height={height}
            />
          </BarLink>
        );
      })}
      <DateLabels marks={bars.map((bar) => ({ label: bar.label, at: x(timeOf(bar)) }))} />
    </svg>
  );
}

/** Names as many of the columns as there is room for on a phone. */
function DateLabels({ marks }: { marks: { label: string; at: number }[] }): JSX.Element {
  const labels: JSX.Element[] = [];
  let taken = -LABEL_WIDTH;
  for (const { label, at } of marks) {
    const middle = Math.min(at, 100 - LABEL_WIDTH / 3);
    if (middle - taken < LABEL_WIDTH) continue;
    taken = middle;
    labels.push(
      <rect class="notch" x={percent(at)} y={BOTTOM} width={1} height={6} />,
      <text class="tick at-middle" x={percent(middle)} y={BOTTOM + 20} safe>
        {label}
      </text>,
    );
  }
  return <>{labels}</>;
}
