import type { Action, ReadAction } from '../../src/hx/index.js';
import type { Attachment } from '../../src/uploads/attachments/attachments.js';
import type { OneAttachment } from '../../src/uploads/attachments/forms.js';
import { formatTime } from '../format.js';
import { Icon } from '../ui/icon.js';
import { ActionButton } from '../ui/index.js';
import { formatBytes } from '../uploads/format-bytes.js';
import { WritersOnly } from '../writers-only.js';
import { attachmentItem, attachmentList } from './regions.js';
import { words } from './words.js';

export type AttachmentActions = Record<'awaitThumbnail' | 'deleteAttachment', Action<typeof OneAttachment>> &
  Record<'openThumbnail' | 'openAttachment', ReadAction<typeof OneAttachment>>;

interface Props {
  attachment: Attachment;
  actions: AttachmentActions;
}

const ICONS = { none: 'file-text', pending: 'image', failed: 'image-off' } as const;

export function AttachmentList({
  attachments,
  actions,
}: {
  attachments: readonly Attachment[];
  actions: AttachmentActions;
}): JSX.Element {
  return (
    <ul id={attachmentList.id} class="attachment-list">
      {attachments.map((attachment) => (
        <AttachmentItem attachment={attachment} actions={actions} />
      ))}
    </ul>
  );
}

function AttachmentItem({ attachment, actions }: Props): JSX.Element {
  const { id: attachmentId, name, bytes, addedBy, createdAt } = attachment;
  const deletion = actions.deleteAttachment({ attachmentId }, { confirm: words.deleteForAll({ name }) });
  return (
    <li id={attachmentItem(attachmentId).id}>
      <Thumbnail attachment={attachment} actions={actions} />
      <div>
        <a href={actions.openAttachment.url({ attachmentId })} safe>
          {name}
        </a>
        <small safe>{`${formatBytes(bytes)} · ${addedBy} · ${formatTime(createdAt)}`}</small>
      </div>
      <WritersOnly>
        <ActionButton action={deletion} class="btn btn-quiet" label={words.deleteNamed({ name })}>
          <Icon name="trash" />
        </ActionButton>
      </WritersOnly>
    </li>
  );
}

export function Thumbnail({ attachment: { id: attachmentId, thumbnail }, actions }: Props): JSX.Element {
  if (thumbnail === 'ready') {
    return <img class="thumbnail" src={actions.openThumbnail.url({ attachmentId })} alt="" loading="lazy" />;
  }
  const poll = actions.awaitThumbnail(
    { attachmentId },
    { trigger: 'load delay:1s', swap: 'outerHTML', background: true },
  );
  return (
    <span class="thumbnail" {...(thumbnail === 'pending' && poll)}>
      <Icon name={ICONS[thumbnail]} />
    </span>
  );
}
