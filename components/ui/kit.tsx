/** @jsxImportSource ringnet/hx */

import type { Region } from '../../src/hx/core/region.js';
import type { BoundForm } from '../../src/hx/forms/form.js';
import { type DialogProps, dialogContent } from './dialog.js';
import { type DialogFrame, PlainFrame } from './dialog-frame.js';
import { type FieldRenderer, StackedField } from './field-layout.js';
import { type FormComponents, type FormForOptions, formComponents } from './form.js';
import { type LayoutProps, layout } from './layout.js';
import { templates } from './templates.js';

/**
 * The components that share one look.
 * @example const kit: Kit = createKit({ field: InlineField });
 */
export interface Kit {
  /**
   * Components for one action's form. A field's name must be in the action's schema.
   * @example
   * const { Form, Field } = formFor(actions.rename.form({ id }), { initial: { name } });
   * <Form><Field name="name" live /></Form>
   */
  formFor<Name extends string, Values = unknown>(
    form: BoundForm<Name, Values>,
    options?: FormForOptions<NoInfer<Name>, NoInfer<Values>>,
  ): FormComponents<Name, Values>;
  /**
   * The reply of an action that is called with `{ dialog: true }`.
   * @example reply(<Dialog title="Thank you">Your order is on its way.</Dialog>)
   */
  Dialog(props: DialogProps): JSX.Element;
  /**
   * A dialog that comes with the page. See `opens`.
   * @example <StaticDialog id={help} title="Help">Choose a file.</StaticDialog>
   */
  StaticDialog(props: DialogProps & { id: Region }): JSX.Element;
  /**
   * A whole document, with the kit's script, styles and `HxTemplates`.
   * @example <Layout title="Clock" dev={this.dev}>…</Layout>
   */
  Layout(props: LayoutProps): JSX.Element;
  /**
   * The error dialog, confirmations and toasts, for a document of your own.
   * @example <body>…<HxTemplates /></body>
   */
  HxTemplates(): JSX.Element;
}

/**
 * The kit, with your own look for every field or dialog.
 * @example export const { formFor, Dialog, Layout } = createKit({ field: InlineField, dialog: BrandedFrame });
 */
export function createKit(look: { field?: FieldRenderer; dialog?: DialogFrame } = {}): Kit {
  const { field = StackedField, dialog: frame = PlainFrame } = look;
  return {
    formFor: ((form: BoundForm<string>, options?: FormForOptions<string>) =>
      formComponents(form, { ...options, field: options?.field ?? field }, frame)) as Kit['formFor'],
    Dialog: (props) => dialogContent(frame, props),
    StaticDialog: (props) => (
      <dialog id={props.id.id} class="hx-dialog">
        {dialogContent(frame, props)}
      </dialog>
    ),
    Layout: (props) => layout(props, templates(frame)),
    HxTemplates: () => templates(frame),
  };
}

// Typed one by one, since the declaration file of a destructuring would lose their doc comments.
const plain = createKit();
export const formFor: Kit['formFor'] = plain.formFor;
export const Dialog: Kit['Dialog'] = plain.Dialog;
export const StaticDialog: Kit['StaticDialog'] = plain.StaticDialog;
export const Layout: Kit['Layout'] = plain.Layout;
export const HxTemplates: Kit['HxTemplates'] = plain.HxTemplates;
