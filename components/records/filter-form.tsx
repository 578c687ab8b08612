import type { Action, ReadAction } from '../../src/hx/index.js';
import { columnLabel, columns, filterColumns } from '../../src/plankton/exploring/columns.js';
import type { NewFilter, TypedValue } from '../../src/plankton/exploring/exploration.js';
import { Filter, matchesFor, matchLabel, takesValue } from '../../src/plankton/exploring/filter.js';
import { Icon } from '../ui/icon.js';
import { formFor } from '../ui/index.js';
import type { FilterRules } from './filter-fields.js';
import { exploring, filterForm } from './regions.js';
import { words } from './words.js';

export interface FilterFormActions {
  addFilter: Action<typeof NewFilter>;
  suggestValues: ReadAction<typeof TypedValue>;
}

const allMatches = Filter.shape.match.options;

const rules: FilterRules = {
  types: Object.fromEntries(filterColumns.map((name) => [name, columns[name].type])),
  matches: Object.fromEntries(filterColumns.map((name) => [columns[name].type, matchesFor(name)])),
  valueless: allMatches.filter((match) => !takesValue(match)),
};

const UNTIL_NEXT_CHANGE = { 'x-on:htmx:before:history:update.document': '$el.remove()' };

interface Props {
  query: string;
  /** Whether it takes the place of a form whose filter has just been added. */
  added?: boolean;
  actions: FilterFormActions;
}

export function FilterForm({ query, added, actions }: Props): JSX.Element {
  const form = actions.addFilter.form({ query }, { ...exploring, id: filterForm });
  const { Form, Field } = formFor(form, { initial: { column: 'taxon', match: 'contains' } });
  const columnOptions = filterColumns.map((value) => ({ value, label: columnLabel(value) }));
  const matchOptions = allMatches.map((value) => ({ value, label: matchLabel(value) }));
  const typed = { 'x-bind:type': 'inputType', autocomplete: 'off' };
  return (
    <Form class="filter-form" aria-label={words.addAFilter()} x-data={`filterFields(${JSON.stringify(rules)})`}>
      <div class="filter-fields" x-on:change="follow">
        <Field name="column" label={words.column()} options={columnOptions} />
        <Field name="match" label={words.matchType()} options={matchOptions} />
        <div x-show="takesValue">
          <Field name="value" label={words.value()} suggest={actions.suggestValues} attributes={typed} />
        </div>
        <div class="filter-upper-end" x-show="match === 'between'">
          <Field name="to" label={words.upTo()} attributes={typed} />
        </div>
        <button type="submit" id="add-filter" class="btn btn-primary">
          <Icon name="plus" /> {words.addFilter()}
        </button>
      </div>
      <p class="form-text needs-script mb-0" x-show="match === 'one-of'">
        {words.listHelp()}
      </p>
      {!!added && (
        <p class="filter-added" role="status" {...UNTIL_NEXT_CHANGE}>
          <Icon name="circle-check" /> {words.addedFilter()}
        </p>
      )}
    </Form>
  );
}

export function Suggestions({ values }: { values: readonly string[] }): JSX.Element {
  return (
    <>
      {values.map((value) => (
        <option value={value} />
      ))}
    </>
  );
}
