import type { Action } from '../../src/hx/index.js';
import type { Attachment } from '../../src/uploads/attachments/attachments.js';
import type { NewAttachments } from '../../src/uploads/attachments/forms.js';
import { DropZone } from '../uploads/drop-zone.js';
import { formatBytes } from '../uploads/format-bytes.js';
import { WritersOnly } from '../writers-only.js';
import { type AttachmentActions, AttachmentList } from './attachment-list.js';
import { attachmentList, attachmentsPanel } from './regions.js';
import { words } from './words.js';

interface Props {
  missionId: number;
  attachments: readonly Attachment[];
  mostBytes: number;
  actions: AttachmentActions & { addAttachments: Action<typeof NewAttachments>; listAttachments: Action };
}

export function AttachmentsPanel({ missionId, attachments, mostBytes, actions }: Props): JSX.Element {
  return (
    <section id={attachmentsPanel.id} class="panel" aria-label={words.attachments()}>
      <h2>{words.attachments()}</h2>
      <WritersOnly>
        <DropZone
          form={actions.addAttachments.form()}
          arrived={actions.listAttachments({}, { target: attachmentList, swap: 'outerHTML' })}
          label={words.addAttachments()}
          hint={words.attachmentKinds({ size: formatBytes(mostBytes) })}
          missionId={missionId}
          accept=".jpg,.jpeg,.png,.gif,.pdf,.doc,.docx"
        />
      </WritersOnly>
      <AttachmentList attachments={attachments} actions={actions} />
    </section>
  );
}
