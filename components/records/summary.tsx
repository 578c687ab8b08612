import type { ReadAction } from '../../src/hx/index.js';
import { columnLabel } from '../../src/plankton/exploring/columns.js';
import {
  type ChartExport,
  chartNames,
  type Exploration,
  type Exploring,
  type NewChart,
  type SomeFilters,
} from '../../src/plankton/exploring/exploration.js';
import { describeFilters, type Filter } from '../../src/plankton/exploring/filter.js';
import { encodeFilter } from '../../src/plankton/exploring/record-query.js';
import { type Charts, type Summary, SummaryChoice } from '../../src/plankton/exploring/summary/summary.js';
import { SYNTHETIC_MISSION } from '../../src/plankton/model/mission.js';
import { chartMakers } from '../charts/charts.js';
import { ChartPanel, type LinkTo } from '../charts/panel.js';
import { formatFigure } from '../format.js';
import { EmptyState } from '../shell/empty-state.js';
import { Alert, Spinner } from '../ui/index.js';
import { exploring } from './regions.js';
import { sentences, words } from './words.js';

export interface SummaryActions {
  showSummary: ReadAction<typeof Exploring>;
  chooseChart: ReadAction<typeof NewChart>;
  addFilters: ReadAction<typeof SomeFilters>;
  exports: { exportChart: ReadAction<typeof ChartExport> };
}

interface Props {
  query: string;
  actions: SummaryActions;
}

const NOT_SYNTHETIC: Filter = { column: 'mission', match: 'is-not', value: SYNTHETIC_MISSION };

export function SummaryToCome({ query, actions }: Props): JSX.Element {
  return (
    <div class="summary-to-come" {...actions.showSummary({ query }, { trigger: 'load', swap: 'outerHTML' })}>
      <Spinner label={words.addingUp()} />
      <noscript>
        <a href={actions.showSummary.url({ query })}>{words.addUp()}</a>
      </noscript>
    </div>
  );
}

export function RecordSummary(props: Props & { summary: Summary; exploration: Exploration }): JSX.Element {
  const { summary, exploration, query, actions } = props;
  const { charts, records, synthetic } = summary;
  if (!charts) return <EmptyState icon="chart-column" title={words.noValues()} />;
  const linkTo: LinkTo = (bar) => {
    const values = { query, filters: bar.filters.map(encodeFilter) };
    return { href: actions.addFilters.url(values), ...actions.addFilters(values, exploring) };
  };
  const choosing = { chosen: exploration, query, actions };
  return (
    <div class="summary">
      <noscript>
        <h2 class="h6" safe>
          {describeFilters(exploration.filters) || words.allRecords()}
        </h2>
      </noscript>
      {synthetic > 0 && synthetic < records && (
        <Alert tone="warning">
          <span safe>{`${words.includeSynthetic({ count: synthetic })} `}</span>
          <a {...linkTo({ filters: [NOT_SYNTHETIC] })}>{words.leaveOut()}</a>
        </Alert>
      )}
      <Totals summary={summary} charts={charts} query={query} actions={actions} />
      <div class="chart-options">
        {charts.leadingTaxa.length > 0 && (
          <Switch of="rank" label={words.rollUp()} labelOf={columnLabel} {...choosing} />
        )}
        <Switch of="scale" label={words.scale()} labelOf={(scale) => words[scale]()} {...choosing} />
        <span class="text-body-secondary">{words.chooseBar()}</span>
      </div>
      <Hints charts={charts} />
      <div class="charts">
        {chartNames.map((name) => {
          const chart = chartMakers[name](charts, exploration);
          if (!chart) return '';
          return (
            <ChartPanel
              id={`chart-${name}`}
              chart={chart}
              linkTo={linkTo}
              addressOf={(format) => actions.exports.exportChart.url({ query, chart: name, format })}
            >
              {name === 'composition' && (
                <Switch of="by" label={words.compositionBy()} labelOf={(place) => words.by({ place })} {...choosing} />
              )}
            </ChartPanel>
          );
        })}
      </div>
    </div>
  );
}

function Totals({
  summary,
  charts: { total },
  query,
  actions,
}: Props & { summary: Summary; charts: Charts }): JSX.Element {
  const { totals, samples, taxa, records, synthetic } = summary;
  return (
    <>
      <p class="leading-figure">
        <span safe>{total.label}</span> <strong safe>{formatFigure(total.value)}</strong>{' '}
        <small safe>{words.inSamples({ count: total.samples })}</small>{' '}
        {synthetic === records && (
          <small class="badge bg-warning-subtle text-warning-emphasis">{words.synthetic()}</small>
        )}
      </p>
      <p class="text-body-secondary mb-1" safe>
        {[words.extent({ samples, taxa }), ...total.notes].join(' ')}
      </p>
      {totals.length > 1 && (
        <details class="totals">
          <summary safe>{words.otherMeasures({ count: totals.length - 1 })}</summary>
          <p class="mb-0">{words.unlikeMeasures()}</p>
          <table class="table table-sm" aria-label={words.totals()}>
            {totals.map(({ key, label, value, samples }, index) => (
              <tr>
                <th scope="row">
                  <a
                    id={`total-${index}`}
                    href={actions.chooseChart.url({ query, total: key })}
                    aria-current={key === total.key && 'true'}
                    {...actions.chooseChart({ query, total: key }, exploring)}
                    safe
                  >
                    {label}
                  </a>
                </th>
                <td safe>{formatFigure(value)}</td>
                <td safe>{words.inSamples({ count: samples })}</td>
              </tr>
            ))}
          </table>
        </details>
      )}
    </>
  );
}

/** What would give more charts, or better ones. */
function Hints({ charts: { total, map, leadingTaxa } }: { charts: Charts }): JSX.Element {
  const to = (href: string) => ({ link: (safeText: JSX.Element) => <a href={href}>{safeText}</a> });
  const isUnclassified = leadingTaxa.length > 0 && leadingTaxa.every((bar) => bar.isUnclassified);
  return (
    <>
      {map.places.length === 0 && (
        <p>{(total.key === 'count' ? sentences.noMapOrVolume : sentences.noMap)(to('/missions'))}</p>
      )}
      {isUnclassified && <p>{sentences.unclassified(to('/taxa#worms'))}</p>}
    </>
  );
}

interface SwitchProps<Name extends 'by' | 'rank' | 'scale'> extends Props {
  of: Name;
  chosen: SummaryChoice;
  label: string;
  labelOf(option: SummaryChoice[Name]): string;
}

function Switch<Name extends 'by' | 'rank' | 'scale'>(props: SwitchProps<Name>): JSX.Element {
  const { of, chosen, label, labelOf, query, actions } = props;
  return (
    <nav class="switch" aria-label={label}>
      {OPTIONS[of].map((option) => (
        <a
          id={`${of}-${option}`}
          href={actions.chooseChart.url({ query, [of]: option })}
          aria-current={option === chosen[of] && 'true'}
          {...actions.chooseChart({ query, [of]: option }, exploring)}
          safe
        >
          {labelOf(option)}
        </a>
      ))}
    </nav>
  );
}

const { by, rank, scale } = SummaryChoice.shape;
const OPTIONS: { [Name in 'by' | 'rank' | 'scale']: SummaryChoice[Name][] } = {
  by: by.unwrap().options,
  rank: rank.unwrap().options,
  scale: scale.unwrap().options,
};
