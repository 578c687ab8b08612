import type { Action } from '../../src/hx/index.js';
import type { NamedFilters, OneSavedFilter } from '../../src/plankton/exploring/exploration.js';
import { describeFilters, type Filter } from '../../src/plankton/exploring/filter.js';
import { encodeQuery } from '../../src/plankton/exploring/record-query.js';
import type { SavedFilter } from '../../src/plankton/exploring/saved-filter.js';
import { Icon } from '../ui/icon.js';
import { ActionButton, formFor } from '../ui/index.js';
import { savedFilters } from './regions.js';
import { words } from './words.js';

export interface SavedFilterActions {
  saveFilters: Action<typeof NamedFilters>;
  deleteSavedFilters: Action<typeof OneSavedFilter>;
}

interface Props {
  query: string;
  actions: SavedFilterActions;
}

export function SavedFilterList({ saved, query, actions }: Props & { saved: readonly SavedFilter[] }): JSX.Element {
  return (
    <div id={savedFilters.id} class="chips saved-filters" hidden={saved.length === 0}>
      <span>{words.yourSaved()}</span>
      <ul>
        {saved.map(({ id, name, query: kept }) => (
          <li class="chip">
            <a href={`/records?${encodeQuery(kept)}`} title={describeFilters(kept.filters)} safe>
              {name}
            </a>
            <ActionButton
              action={actions.deleteSavedFilters({ savedId: id, query }, { confirm: words.confirmDeletion({ name }) })}
              class="btn"
              label={words.delete({ name })}
            >
              <Icon name="trash" />
            </ActionButton>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function SaveFiltersDialog({ filters, query, actions }: Props & { filters: readonly Filter[] }): JSX.Element {
  const { FormDialog, Field } = formFor(actions.saveFilters.form({ query }));
  return (
    <FormDialog title={words.saveThese()} subtitle={describeFilters(filters)} footer={words.onlyYou()}>
      <Field name="name" label={words.name()} help={words.nameAgain()} attributes={{ autocomplete: 'off' }} />
    </FormDialog>
  );
}
