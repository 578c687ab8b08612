/** @jsxImportSource ringnet/hx */
import { ownerTag } from '../../src/hx/once/owner.js';
import { scope } from '../../src/hx/scope.js';
import { dialogContent, LEAVE_FORM } from './dialog.js';
import type { DialogFrame } from './dialog-frame.js';
import { Spinner } from './spinner.js';
import { toasts } from './toast.js';

const Accept = ({ label, tone }: { label: string; tone: 'primary' | 'danger' }): JSX.Element => (
  <button type="button" class={`btn btn-${tone}`} data-hx-accept safe>
    {label}
  </button>
);

/** What the browser half shows by itself, drawn ahead since it is needed most when the server is out of reach. */
export function templates(Frame: DialogFrame): JSX.Element {
  const { words, basePath } = scope();
  const question = { title: words.areYouSure, size: 'sm', children: <p data-hx-slot="message" /> } as const;
  const failure = (
    <>
      <p data-hx-slot="message" role="alert" />
      <p data-hx-slot="advice" class="text-body-secondary" />
      <pre data-hx-slot="details" class="small" />
    </>
  );
  const error = { title: words.failed, cancelLabel: words.close, children: failure };
  return (
    <>
      <template data-hx-template="error">
        {dialogContent(Frame, error, <Accept label={words.retry} tone="primary" />)}
      </template>
      <template data-hx-template="confirm">
        {dialogContent(Frame, question, <Accept label={words.confirm} tone="primary" />)}
      </template>
      <template data-hx-template="confirm-delete">
        {dialogContent(Frame, question, <Accept label={words.delete} tone="danger" />)}
      </template>
      <template data-hx-template="confirm-discard">
        {dialogContent(
          Frame,
          { ...question, cancelLabel: words.keepEditing },
          <Accept label={words.discard} tone="danger" />,
        )}
      </template>
      <template data-hx-template="loading">
        {dialogContent(Frame, { title: words.oneMoment, cancelLabel: words.cancel, children: <Spinner /> })}
      </template>
      <template data-hx-template="reconnecting">
        <div class="hx-reconnecting" popover="manual">
          <Spinner label={words.reconnecting} />
        </div>
      </template>
      <div id={toasts.id} class="hx-toasts" role="status" />
      <template
        data-hx-page
        data-base-path={basePath}
        data-owner={ownerTag()}
        data-words={JSON.stringify(words.client)}
      />
      <form id={LEAVE_FORM} hidden />
    </>
  );
}
