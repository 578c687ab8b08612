/** @jsxImportSource ringnet/hx */

import type { Children } from '@kitajs/html';
import type { Region } from '../../src/hx/core/region.js';
import { words } from '../../src/hx/scope.js';
import type { DialogFrame } from './dialog-frame.js';

/**
 * What every dialog takes.
 * @example const Wide = (props: DialogProps) => <Dialog size="xl" {...props} />;
 */
export interface DialogProps {
  title: string;
  subtitle?: string;
  /** Small text beside the buttons. */
  footer?: string;
  size?: 'sm' | 'md' | 'lg' | 'xl';
  /** "Cancel" beside a Save button, or else "Close". */
  cancelLabel?: string;
  draggable?: boolean;
  /** True unless given. */
  focusFirstInput?: boolean;
  children?: Children;
}

/** Where a dialog is shown as a page, Cancel leaves that page by this empty form. */
export const LEAVE_FORM = 'hx-leave';

/** What goes inside a `<dialog>`. `accept` is the button that stands beside Cancel. */
export function dialogContent(Frame: DialogFrame, props: DialogProps, accept?: Children): JSX.Element {
  const { title, subtitle, footer, size, cancelLabel, draggable, focusFirstInput = true, children } = props;
  const buttons = (
    <>
      {accept}
      <button type="submit" form={LEAVE_FORM} class="btn btn-outline-secondary" data-hx-close safe>
        {cancelLabel ?? (accept ? words().cancel : words().close)}
      </button>
    </>
  );
  return (
    <div class="hx-dialog-content" data-size={size} data-hx-focus-input={focusFirstInput}>
      <Frame {...{ title, subtitle, footer, buttons }} dragHandle={{ 'data-hx-drag': draggable }}>
        {children}
      </Frame>
    </div>
  );
}

/**
 * The attributes for a button that opens a `StaticDialog`.
 * @example <button type="button" {...opens(help)}>Help</button>
 */
export const opens = (dialog: Region): JSX.HtmlButtonTag => ({ command: 'show-modal', commandfor: dialog.id });
