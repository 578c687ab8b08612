/** @jsxImportSource ringnet/hx */

import type { BoundForm } from '../../src/hx/forms/form.js';
import type { FieldValue, Initial, RowsName } from '../../src/hx/forms/paths.js';
import { valueAt } from '../../src/hx/forms/values.js';
import { words } from '../../src/hx/scope.js';
import { Alert } from './alert.js';
import { type DialogProps, dialogContent } from './dialog.js';
import type { DialogFrame } from './dialog-frame.js';
import { drawField, type FieldProps } from './field.js';
import type { FieldRenderer } from './field-layout.js';
import { drawRows, type RowsProps } from './rows.js';

/**
 * What `formFor` takes beside the form.
 * @example const options: FormForOptions<'name'> = { initial: { name: net.name } };
 */
export interface FormForOptions<Name extends string, Values = unknown> {
  /** What the fields hold until the user has typed. */
  initial?: Initial<Name, Values>;
  /** Draws this form's fields. */
  field?: FieldRenderer;
}

/**
 * What `formFor` gives.
 * @example const NameField = ({ Field }: FormComponents<'name'>) => <Field name="name" live />;
 */
export interface FormComponents<Name extends string, Values = unknown> {
  Form(props: JSX.HtmlFormTag): JSX.Element;
  /** A dialog that is this form, with Save and Cancel. `destructive` makes Save red. */
  FormDialog(props: DialogProps & { saveLabel?: string; destructive?: boolean }): JSX.Element;
  Field<Own extends Name, Taken extends string = string>(
    props: FieldProps<Own, FieldValue<Values, Own>, Name, Taken>,
  ): JSX.Element;
  /** A list of objects, with buttons to add and remove a row. */
  Rows<Own extends RowsName<Name>>(props: RowsProps<Own>): JSX.Element;
  /** What a field holds as it is drawn, for choosing another's options. */
  current(name: Name): string;
}

const hiddenInputs = (entries: [name: string, value: string][]): JSX.Element => (
  <>
    {entries.map(([name, value]) => (
      <input type="hidden" name={name} value={value} />
    ))}
  </>
);

export function formComponents(
  form: BoundForm<string>,
  { initial, field }: { initial?: unknown; field: FieldRenderer },
  Frame: DialogFrame,
): FormComponents<string> {
  const boxes: string[] = [];
  const errors = (): JSX.Element[] =>
    form.errors.map((message) => (
      <Alert tone="danger">
        <span safe>{message}</span>
      </Alert>
    ));
  const formAround = (content: JSX.Element, attributes: JSX.HtmlFormTag = {}): JSX.Element => (
    <form {...Object.assign(attributes, form.attributes)}>
      {hiddenInputs(form.hidden)}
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
    Field(props) {
      const { name } = props;
      if (props.type === 'hidden') return hiddenInputs(form.carry(name, valueAt(initial, name)));
      // A list that is typed, not chosen, has a box for each item: each `Field` of that name is the next.
      const item = form.isTypedList(name) && !props.options ? boxes.filter((box) => box === name).length : undefined;
      boxes.push(name);
      return drawField(form, form.field(name, valueAt(initial, name), item), props, props.render ?? field);
    },
    Rows: (props) => drawRows(form, valueAt(initial, props.name), props),
    current: (name) => form.values(name, valueAt(initial, name))[0] ?? '',
  };
}
