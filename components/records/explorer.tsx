import type { Action, ReadAction } from '../../src/hx/index.js';
import {
  type Exploration,
  type Exploring,
  encodeExploration,
  type NewView,
} from '../../src/plankton/exploring/exploration.js';
import type { FirstPage } from '../../src/plankton/exploring/record-page.js';
import type { Summary } from '../../src/plankton/exploring/summary/summary.js';
import { EmptyState } from '../shell/empty-state.js';
import { Icon } from '../ui/icon.js';
import { ActionButton } from '../ui/index.js';
import { WritersOnly } from '../writers-only.js';
import { type ChipActions, Chips } from './chips.js';
import { currentQuery, exploring, RECORDS_CHANGED, results } from './regions.js';
import { RecordSummary, type SummaryActions, SummaryToCome } from './summary.js';
import { RecordTable, type TableActions } from './table.js';
import { sentences, words } from './words.js';

export interface ExplorerActions extends ChipActions, TableActions, SummaryActions {
  switchView: ReadAction<typeof NewView>;
  reloadRecords: Action<typeof Exploring>;
  exports: SummaryActions['exports'] & { showExports: Action<typeof Exploring> };
}

interface Props {
  exploration: Exploration;
  page: FirstPage;
  /** Without it, the charts are fetched afterwards. */
  summary?: Summary;
  actions: ExplorerActions;
}

export function Explorer(props: Props): JSX.Element {
  const { exploration, page, actions } = props;
  const query = encodeExploration(exploration);
  const isEmpty = page.count === 0 && exploration.filters.length === 0;
  return (
    <>
      <div id={currentQuery.id} hidden>
        <input type="hidden" name="query" value={query} />
      </div>
      <span hidden {...actions.reloadRecords({ query }, { ...exploring, trigger: RECORDS_CHANGED })} />
      <Chips filters={exploration.filters} query={query} actions={actions} />
      <section id={results.id} class="panel" aria-label={words.results()}>
        {!isEmpty && <Toolbar {...props} query={query} />}
        {isEmpty ? <NothingLoaded /> : <Results {...props} query={query} />}
      </section>
    </>
  );
}

const VIEWS = [
  { view: 'table', label: words.table, icon: 'table' },
  { view: 'charts', label: words.charts, icon: 'chart-column' },
] as const;

function Toolbar({ exploration, page, query, actions }: Props & { query: string }): JSX.Element {
  return (
    <div class="results-toolbar">
      <h2 safe>{words.recordCount({ count: page.count })}</h2>
      <nav class="switch" aria-label={words.view()}>
        {VIEWS.map(({ view, label, icon }) => (
          <a
            id={`view-${view}`}
            href={actions.switchView.url({ query, view })}
            aria-current={view === exploration.view && 'true'}
            {...actions.switchView({ query, view }, exploring)}
          >
            <Icon name={icon} /> <span>{label()}</span>
          </a>
        ))}
      </nav>
      <ActionButton
        action={actions.exports.showExports({ query }, { dialog: true })}
        class="btn btn-sm btn-outline-secondary"
      >
        <Icon name="download" /> {words.export()}
      </ActionButton>
    </div>
  );
}

function Results({ exploration, page, summary, query, actions }: Props & { query: string }): JSX.Element {
  if (page.count === 0) {
    return (
      <EmptyState icon="search-x" title={words.nonePasses()}>
        {sentences.removeOrLoad({ link: (safeText) => <a href="/plankton">{safeText}</a> })}
      </EmptyState>
    );
  }
  if (exploration.view === 'table') return <RecordTable page={page} listing={exploration} {...{ query, actions }} />;
  if (!summary) return <SummaryToCome query={query} actions={actions} />;
  return <RecordSummary summary={summary} exploration={exploration} query={query} actions={actions} />;
}

function NothingLoaded(): JSX.Element {
  return (
    <EmptyState icon="shrimp" title={words.noRecords()}>
      <p>{words.howToStart()}</p>
      <WritersOnly>
        <a class="btn btn-primary" href="/plankton">
          <Icon name="file-up" /> {words.loadSheet()}
        </a>
      </WritersOnly>
    </EmptyState>
  );
}
