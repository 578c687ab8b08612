import type { Action } from '../../src/hx/index.js';
import type { Exploring, SomeFilters } from '../../src/plankton/exploring/exploration.js';
import { describeFilter, type Filter } from '../../src/plankton/exploring/filter.js';
import { encodeFilter } from '../../src/plankton/exploring/record-query.js';
import { Icon } from '../ui/icon.js';
import { ActionButton } from '../ui/index.js';
import { exploring } from './regions.js';
import { words } from './words.js';

export interface ChipActions {
  removeFilters: Action<typeof SomeFilters>;
  shelf: { showSaveForm: Action<typeof Exploring> };
}

interface Props {
  filters: readonly Filter[];
  query: string;
  actions: ChipActions;
}

export function Chips({ filters, query, actions }: Props): JSX.Element {
  if (filters.length === 0) return '';
  const removing = (removed: readonly Filter[]) =>
    actions.removeFilters({ query, filters: removed.map(encodeFilter) }, exploring);
  return (
    <div id="chips" class="chips">
      <ul aria-label={words.filtersInUse()}>
        {filters.map((filter) => (
          <li class="chip">
            <span safe>{describeFilter(filter)}</span>
            <ActionButton
              action={removing([filter])}
              class="btn"
              label={words.remove({ name: describeFilter(filter) })}
            >
              <Icon name="x" />
            </ActionButton>
          </li>
        ))}
      </ul>
      <ActionButton action={actions.shelf.showSaveForm({ query }, { dialog: true })} class="btn btn-sm btn-quiet">
        <Icon name="bookmark-plus" /> {words.saveFilters()}
      </ActionButton>
      {filters.length > 1 && (
        <ActionButton action={removing(filters)} class="btn btn-sm btn-quiet">
          {words.clearAll()}
        </ActionButton>
      )}
    </div>
  );
}
