/** @jsxImportSource ringnet/hx */
import type { Children } from '@kitajs/html';
import type { BoundField } from '../../src/hx/forms/form.js';

/** The parts of a field, drawn and tied together, for a renderer to arrange. */
export interface FieldParts {
  field: BoundField;
  isCheckbox: boolean;
  label: JSX.Element;
  control: JSX.Element;
  trailing: Children;
  help: Children;
  errors: JSX.Element;
}

/**
 * Arranges the parts of a field.
 * @example const Inline: FieldRenderer = ({ label, control, errors }) => <p>{label}{control}{errors}</p>;
 */
export type FieldRenderer = (parts: FieldParts) => JSX.Element;

export const StackedField: FieldRenderer = ({ isCheckbox, label, control, trailing, help, errors }) =>
  isCheckbox ? (
    <div class="hx-field form-check">
      {control}
      {label}
      {trailing}
      {help}
      {errors}
    </div>
  ) : (
    <div class="hx-field">
      {label}
      <div class={trailing ? 'input-group' : undefined}>
        {control}
        {trailing}
      </div>
      {help}
      {errors}
    </div>
  );
