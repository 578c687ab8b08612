import type { Action, ReadAction } from '../../src/hx/index.js';
import {
  type Exploration,
  type Exploring,
  encodeExploration,
  type NewView,
} from '../../src/plankton/exploring/exploration.js';
import type { FirstPage } from '../../src/plankton/exploring/record-page.js';
import type { Summary } from '../../src/plankton/exploring/summary/summary.js';
import { countOf } from '../format.js';
import { EmptyState } from '../shell/empty-state.js';
import { Icon } from '../ui/icon.js';
import { ActionButton } from '../ui/index.js';
import { type ChipActions, Chips } from './chips.js';
import { currentQuery, exploring, results } from './regions.js';
import { RecordSummary, type SummaryActions, SummaryToCome } from './summary.js';
import { RecordTable, type TableActions } from './table.js';

export interface ExplorerActions extends ChipActions, TableActions, SummaryActions {
  switchView: ReadAction<typeof NewView>;
  showExports: Action<typeof Exploring>;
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
      <Chips filters={exploration.filters} query={query} actions={actions} />
      <section id={results.id} class="panel" aria-label="Results">
        {!isEmpty && <Toolbar {...props} query={query} />}
        {isEmpty ? <NothingLoaded /> : <Results {...props} query={query} />}
      </section>
    </>
  );
}

const VIEWS = [
  { view: 'table', label: 'Table', icon: 'table' },
  { view: 'charts', label: 'Totals and charts', icon: 'chart-column' },
] as const;

function Toolbar({ exploration, page, query, actions }: Props & { query: string }): JSX.Element {
  return (
    <div class="results-toolbar">
      <h2 safe>{countOf(page.count, 'record')}</h2>
      <nav class="switch" aria-label="View">
        {VIEWS.map(({ view, label, icon }) => (
          <a
            id={`view-${view}`}
            href={actions.switchView.url({ query, view })}
            aria-current={view === exploration.view && 'true'}
            {...actions.switchView({ query, view }, exploring)}
          >
            <Icon name={icon} /> <span>{label}</span>
          </a>
        ))}
      </nav>
      <ActionButton action={actions.showExports({ query }, { dialog: true })} class="btn btn-sm btn-outline-secondary">
        <Icon name="download" /> Export
      </ActionButton>
    </div>
  );
}

function Results({ exploration, page, summary, query, actions }: Props & { query: string }): JSX.Element {
  if (page.count === 0) {
    return (
      <EmptyState icon="search-x" title="No record passes every filter">
        Remove a filter, or <a href="/plankton">load another sheet</a>.
      </EmptyState>
    );
  }
  if (exploration.view === 'table') return <RecordTable page={page} listing={exploration} {...{ query, actions }} />;
  if (!summary) return <SummaryToCome query={query} actions={actions} />;
  return <RecordSummary summary={summary} exploration={exploration} query={query} actions={actions} />;
}

function NothingLoaded(): JSX.Element {
  return (
    <EmptyState icon="shrimp" title="No records yet">
      <p>Load a sheet of counts, and its records are here to filter, chart and export.</p>
      <a class="btn btn-primary" href="/plankton">
        <Icon name="file-up" /> Load a sheet
      </a>
    </EmptyState>
  );
}
