export { ActionButton } from './action-button.js';
export { Alert } from './alert.js';
export { DebugBar } from './debug-bar.js';
export { opens } from './dialog.js';
export type { DialogFrame } from './dialog-frame.js';
export type { FieldRenderer } from './field-layout.js';
export { createKit, Dialog, formFor, HxTemplates, Layout, StaticDialog } from './kit.js';
export { Spinner } from './spinner.js';
export { Toast, toasts } from './toast.js';
