import type { Children } from '@kitajs/html';
import type { Action } from '../../src/hx/index.js';
import type { Exploring } from '../../src/plankton/exploring/exploration.js';
import type { SavedFilter } from '../../src/plankton/exploring/saved-filter.js';
import { PageHeading } from '../shell/page-heading.js';
import { Spinner } from '../ui/index.js';
import { FilterForm, type FilterFormActions } from './filter-form.js';
import { explorer } from './regions.js';
import { type SavedFilterActions, SavedFilterList } from './saved-filters.js';
import { words } from './words.js';

interface Props {
  query: string;
  saved: readonly SavedFilter[];
  /** Whether a browser without JavaScript has just added a filter. */
  added: boolean;
  actions: FilterFormActions & { showFilterForm: Action<typeof Exploring>; shelf: SavedFilterActions };
  children: Children;
}

export function RecordsPage({ query, saved, added, actions, children }: Props): JSX.Element {
  return (
    <>
      <PageHeading title={words.records()} lead={words.lead()} />
      <section class="panel" aria-label={words.filters()}>
        <div class="filter-form-to-come" {...actions.showFilterForm({ query }, { trigger: 'load', swap: 'outerHTML' })}>
          <Spinner label={words.loadingForm()} />
          <noscript>
            <FilterForm query={query} added={added} actions={actions} />
          </noscript>
        </div>
        <SavedFilterList saved={saved} query={query} actions={actions.shelf} />
      </section>
      <div id={explorer.id}>{children}</div>
    </>
  );
}
