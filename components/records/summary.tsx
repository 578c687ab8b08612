import type { ReadAction } from '../../src/hx/index.js';
import type { Exploration, Exploring, NewChart, SomeFilters } from '../../src/plankton/exploring/exploration.js';
import { describeFilters, type Filter } from '../../src/plankton/exploring/filter.js';
import { encodeFilter } from '../../src/plankton/exploring/record-query.js';
import { type Charts, type Summary, SummaryChoice } from '../../src/plankton/exploring/summary/summary.js';
import { SYNTHETIC_MISSION } from '../../src/plankton/model/mission.js';
import type { LinkTo } from '../charts/bar-link.js';
import { Composition } from '../charts/composition.js';
import { LeadingTaxa } from '../charts/leading-taxa.js';
import { OverTime } from '../charts/over-time.js';
import { formatFigure } from '../format.js';
import { EmptyState } from '../shell/empty-state.js';
import { Alert, Spinner } from '../ui/index.js';
import { exploring } from './regions.js';
import { words } from './words.js';

export interface SummaryActions {
  showSummary: ReadAction<typeof Exploring>;
  chooseChart: ReadAction<typeof NewChart>;
  addFilters: ReadAction<typeof SomeFilters>;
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
  const { by, filters } = exploration;
  const { charts, records, synthetic, samples, taxa } = summary;
  if (!charts) return <EmptyState icon="chart-column" title={words.noValues()} />;
  const linkTo: LinkTo = (bar) => {
    const values = { query, filters: bar.filters.map(encodeFilter) };
    return { href: actions.addFilters.url(values), ...actions.addFilters(values, exploring) };
  };
  return (
    <div class="summary">
      <noscript>
        <h2 class="h6" safe>
          {describeFilters(filters) || words.allRecords()}
        </h2>
      </noscript>
      <p class="text-body-secondary">
        <span safe>{`${words.extent({ samples, taxa })} `}</span>
        {summary.totals.length > 1 ? words.unlikeMeasures() : ''}
      </p>
      {synthetic > 0 && synthetic < records && (
        <Alert tone="warning">
          <span safe>{`${words.includeSynthetic({ count: synthetic })} `}</span>
          <a {...linkTo({ filters: [NOT_SYNTHETIC] })}>{words.leaveOut()}</a>
        </Alert>
      )}
      <Totals summary={summary} charts={charts} query={query} actions={actions} />
      <div class="charts">
        <LeadingTaxa charts={charts} linkTo={linkTo} />
        <OverTime charts={charts} linkTo={linkTo} />
        <Composition charts={charts} by={by} linkTo={linkTo}>
          <nav class="switch" aria-label={words.compositionBy()}>
            {SummaryChoice.shape.by.unwrap().options.map((place) => (
              <a
                id={`by-${place}`}
                href={actions.chooseChart.url({ query, by: place })}
                aria-current={place === by && 'true'}
                {...actions.chooseChart({ query, by: place }, exploring)}
                safe
              >
                {words.by({ place })}
              </a>
            ))}
          </nav>
        </Composition>
      </div>
    </div>
  );
}

function Totals({ summary, charts, query, actions }: Props & { summary: Summary; charts: Charts }): JSX.Element {
  return (
    <>
      <nav class="totals" aria-label={words.totals()}>
        {summary.totals.map(({ key, label, value, samples }, index) => (
          <a
            id={`total-${index}`}
            href={actions.chooseChart.url({ query, total: key })}
            aria-current={key === charts.total.key && 'true'}
            {...actions.chooseChart({ query, total: key }, exploring)}
          >
            <span safe>{label}</span> <strong safe>{formatFigure(value)}</strong>{' '}
            <small safe>{words.inSamples({ count: samples })}</small>
          </a>
        ))}
      </nav>
      <p>
        <strong safe>{`${charts.total.label}.`}</strong> <span safe>{charts.total.notes.join(' ')}</span>{' '}
        {words.chooseBar()}
      </p>
    </>
  );
}
