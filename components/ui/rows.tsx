/** @jsxImportSource ringnet/hx */

import type { BoundForm } from '../../src/hx/forms/form.js';
import { nextRowNumber } from '../../src/hx/forms/values.js';
import { words } from '../../src/hx/scope.js';
import { ROWS_FIELD } from '../../src/hx/wire.js';
import { inWords } from './field.js';

/**
 * What a form's `Rows` takes.
 * @example const nets: RowsProps<'nets'> = { name: 'nets', row: (row) => <Field name={`${row}.mesh`} /> };
 */
export interface RowsProps<Name extends string> {
  /** A list of objects in the action's schema. */
  name: Name;
  /** Draws one row. Its fields are named `${row}.mesh`. */
  row(row: `${Name}.${number}`): JSX.Element;
  /** The schema's title unless given, or else the name in words. */
  label?: string;
  addLabel?: string;
  removeLabel?: string;
}

type Form = Pick<BoundForm<string>, 'rows'>;

/** The browser adds and removes rows by itself. Without JavaScript, each button has the form drawn again. */
export function drawRows(form: Form, initial: unknown, props: RowsProps<string>): JSX.Element {
  const { name, addLabel = words().addRow, removeLabel = words().removeRow } = props;
  const { id, numbers, errors, title } = form.rows(name, initial);
  // Stands for a new row's number. A row within a row has a longer name, and so another.
  const blank = `__${name.split('.').length}__`;
  const button = { class: 'btn btn-outline-secondary', name: ROWS_FIELD, formnovalidate: true };
  const row = (index: number | string): JSX.Element => (
    <div class="hx-row" data-hx-row>
      <input type="hidden" name={`${name}.${index}`} value="" />
      {props.row(`${name}.${index as number}`)}
      <button type="submit" value={`remove ${name}.${index}`} {...button} safe>
        {removeLabel}
      </button>
    </div>
  );
  return (
    <fieldset class="hx-rows" data-hx-rows={nextRowNumber(numbers)} aria-describedby={`${id}-errors`}>
      <legend class="hx-label" safe>
        {props.label ?? title ?? inWords(name)}
      </legend>
      {/* Enter presses a form's first button, which must not be Remove. */}
      <button type="submit" hidden />
      {numbers.map(row)}
      <template data-hx-blank={blank}>{row(blank)}</template>
      <button type="submit" value={`add ${name}`} {...button} safe>
        {addLabel}
      </button>
      <div id={`${id}-errors`} class="hx-errors" safe>
        {errors.join(' ')}
      </div>
    </fieldset>
  );
}
