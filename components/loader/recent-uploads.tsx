import type { Action, ReadAction } from '../../src/hx/index.js';
import type { OneUpload, WatchList } from '../../src/uploads/sheets/forms.js';
import type { UploadSummary } from '../../src/uploads/sheets/upload.js';
import { formatTime } from '../format.js';
import { EmptyState } from '../shell/empty-state.js';
import { Icon } from '../ui/icon.js';
import { ActionButton, Watch } from '../ui/index.js';
import { formatBytes } from '../uploads/format-bytes.js';
import { recentUploads, uploadRow, uploadUrl, workspace } from './regions.js';
import { UploadStatus } from './status.js';
import { listWords as words } from './words.js';

interface ListActions {
  openUpload: Action<typeof OneUpload>;
  cancelUpload: Action<typeof OneUpload>;
  retryUpload: Action<typeof OneUpload>;
  downloadUpload: ReadAction<typeof OneUpload>;
  deleteUpload: Action<typeof OneUpload>;
  watchList: ReadAction<typeof WatchList>;
}

interface Props {
  uploads: readonly UploadSummary[];
  actions: ListActions;
}

export function RecentUploads({ uploads, actions }: Props): JSX.Element {
  const uploadIds = uploads.filter(({ isWorking }) => isWorking).map(({ id }) => id);
  return (
    <section id={recentUploads.id} class="panel" aria-label={words.recent()}>
      <h2>{words.recent()}</h2>
      {uploads.length === 0 ? (
        <EmptyState icon="file-spreadsheet" title={words.nothingYet()}>
          {words.anySheet()}
          <br />
          {words.noSheet()}
        </EmptyState>
      ) : (
        <ul class="recent-uploads">
          {uploads.map((upload) => (
            <UploadRow upload={upload} actions={actions} />
          ))}
        </ul>
      )}
      {uploadIds.length > 0 && (
        <>
          <Watch action={actions.watchList({ uploadIds })} />
          <noscript>
            <a href="/plankton">{words.refresh()}</a>
          </noscript>
        </>
      )}
    </section>
  );
}

export function UploadRow({ upload, actions }: { upload: UploadSummary; actions: ListActions }): JSX.Element {
  const { id: uploadId, name, status, isWorking } = upload;
  const { id } = uploadRow(uploadId);
  const open = actions.openUpload({ uploadId }, { target: workspace });
  const confirm = words.confirmDelete({ name, isImported: status === 'imported' });
  const quiet = 'btn btn-sm btn-quiet';
  return (
    <li id={id}>
      <div class="upload-name">
        <a id={`${id}-open`} href={uploadUrl(uploadId)} {...open} safe>
          {name}
        </a>
        <small safe>{`${formatBytes(upload.bytes)} · ${formatTime(upload.createdAt)}`}</small>
      </div>
      <UploadStatus upload={upload} />
      <div class="upload-buttons">
        {isWorking && status !== 'cancelling' && (
          <ActionButton action={actions.cancelUpload({ uploadId })} class={quiet} label={words.cancel({ name })}>
            <Icon name="circle-stop" />
          </ActionButton>
        )}
        {(status === 'failed' || status === 'cancelled') && (
          <ActionButton action={actions.retryUpload({ uploadId })} class={quiet} label={words.retry({ name })}>
            <Icon name="rotate-cw" />
          </ActionButton>
        )}
        <a
          id={`${id}-download`}
          href={actions.downloadUpload.url({ uploadId })}
          class={quiet}
          aria-label={words.download({ name })}
          title={words.download({ name })}
          download=""
        >
          <Icon name="download" />
        </a>
        <ActionButton
          action={actions.deleteUpload({ uploadId }, { confirm })}
          id={`${id}-delete`}
          class={quiet}
          label={words.delete({ name })}
        >
          <Icon name="trash" />
        </ActionButton>
      </div>
    </li>
  );
}
