/** @jsxImportSource ringnet/hx */

import type { Children } from '@kitajs/html';
import { words } from '../../src/hx/scope.js';

export interface DialogFrameProps {
  title: string;
  subtitle: string | undefined;
  footer: string | undefined;
  /** Attributes for the part that the dialog is dragged by, if it can be. */
  dragHandle: object;
  buttons: JSX.Element;
  children?: Children;
}

/**
 * Draws what every dialog has around its content. See `createKit`.
 * @example const Bare: DialogFrame = ({ children, buttons }) => <div>{children}{buttons}</div>;
 */
export type DialogFrame = (props: DialogFrameProps) => JSX.Element;

export const PlainFrame: DialogFrame = ({ title, subtitle, footer, dragHandle, buttons, children }) => (
  <>
    <div class="hx-dialog-header" {...dragHandle}>
      <div>
        <h2 safe>{title}</h2>
        {!!subtitle && <p safe>{subtitle}</p>}
      </div>
      <button type="button" class="btn-close" aria-label={words().closeDialog} data-hx-close />
    </div>
    <div class="hx-dialog-body">{children}</div>
    <div class="hx-dialog-footer">
      <small safe>{footer}</small>
      {buttons}
    </div>
  </>
);
