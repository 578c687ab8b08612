/** @jsxImportSource ringnet/hx */

import type { BoundForm } from '../../src/hx/forms/form.js';
import { words } from '../../src/hx/scope.js';
import { Alert } from './alert.js';
import { type DialogProps, dialogContent } from './dialog.js';
import type { DialogFrame } from './dialog-frame.js';
import { drawField, type FieldProps } from './field.js';
import type { FieldRenderer } from './field-layout.js';

/**
 * What `formFor` takes beside the form.
 * @example const options: FormForOptions<'name'> = { initial: { name: net.name } };
 */
export interface FormForOptions<Name extends string> {
  /** What the fields hold until the user has typed. */
  initial?: Partial<Record<Name, unknown>>;
  /** Draws this form's fields. */
  field?: FieldRenderer;
}

/**
 * What `formFor` gives.
 * @example const NameField = ({ Field }: FormComponents<'name'>) => <Field name="name" live />;
 */
export interface FormComponents<Name extends string> {
  Form(props: JSX.HtmlFormTag): JSX.Element;
  /** A dialog that is this form, with Save and Cancel. `destructive` makes Save red. */
  FormDialog(props: DialogProps & { saveLabel?: string; destructive?: boolean }): JSX.Element;
  Field(props: FieldProps<Name>): JSX.Element;
}

export function formComponents<Name extends string>(
  form: BoundForm<Name>,
  { initial, field }: FormForOptions<Name> & { field: FieldRenderer },
  Frame: DialogFrame,
): FormComponents<Name> {
  const errors = (): JSX.Element[] =>
    form.errors.map((message) => (
      <Alert tone="danger">
        <span safe>{message}</span>
      </Alert>
    ));
  const formAround = (content: JSX.Element, attributes: JSX.HtmlFormTag = {}): JSX.Element => (
    <form {...Object.assign(attributes, form.attributes)}>
      {form.hidden.map(([name, value]) => (
        <input type="hidden" name={name} value={value} />
      ))}
      {content}
    </form>
  );
  return {
    Form: ({ children, ...attributes }) =>
      formAround(
        <>
          {errors()}
          {children}
        </>,
        attributes,
      ),
    FormDialog: ({ children, saveLabel = words().save, destructive, ...props }) => {
      const save = (
        <button type="submit" class={destructive ? 'btn btn-danger' : 'btn btn-primary'} safe>
          {saveLabel}
        </button>
      );
      return formAround(dialogContent(Frame, { ...props, children: [errors(), children] }, save));
    },
    Field: (props) => drawField(form, form.field(props.name, initial?.[props.name]), props, props.render ?? field),
  };
}
