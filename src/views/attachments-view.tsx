import { AttachmentList, Thumbnail } from '../../components/missions/attachment-list.js';
import { AttachmentsPanel } from '../../components/missions/attachments-panel.js';
import { attachmentItem } from '../../components/missions/regions.js';
import { words } from '../../components/missions/words.js';
import { hxAction, type Input, type Read, type Reply, reply } from '../hx/index.js';
import { NewAttachments, OneAttachment } from '../uploads/attachments/forms.js';
import { OneMissionView } from './one-mission-view.js';
import { served } from './replies.js';

export class AttachmentsView extends OneMissionView {
  static readonly path = '/missions/:missionId/attachments';
  protected readonly title = words.attachments();

  @hxAction('get')
  async showAttachments(): Promise<Read> {
    const { id } = await this.mission();
    const [attachments, { bytes }] = [await this.services.attachments.list(id), this.services.attachments.limit];
    return reply(
      <AttachmentsPanel missionId={id} attachments={attachments} mostBytes={bytes} actions={this.actions} />,
    );
  }

  @hxAction('post', NewAttachments, { form: 'showAttachments' })
  async addAttachments({ files }: Input<typeof NewAttachments>): Promise<Reply> {
    for (const _ of files) await this.services.rateLimits.countUpload(this.user);
    await this.services.attachments.addAll(this.user.id, (await this.mission()).id, files);
    return this.listAttachments();
  }

  @hxAction('get')
  async listAttachments(): Promise<Reply> {
    const attachments = await this.services.attachments.list((await this.mission()).id);
    return reply(<AttachmentList attachments={attachments} actions={this.actions} />);
  }

  @hxAction('get', OneAttachment)
  async awaitThumbnail({ attachmentId }: Input<typeof OneAttachment>): Promise<Reply> {
    const attachments = await this.services.attachments.list((await this.mission()).id);
    const attachment = attachments.find(({ id }) => id === attachmentId);
    if (!attachment) return reply().remove(attachmentItem(attachmentId));
    return reply(<Thumbnail attachment={attachment} actions={this.actions} />);
  }

  @hxAction('get', OneAttachment)
  async openThumbnail({ attachmentId }: Input<typeof OneAttachment>): Promise<Read> {
    return served(await this.services.attachments.openThumbnail(attachmentId));
  }

  @hxAction('get', OneAttachment)
  async openAttachment({ attachmentId }: Input<typeof OneAttachment>): Promise<Read> {
    return served(await this.services.attachments.open(attachmentId));
  }

  @hxAction('delete', OneAttachment)
  async deleteAttachment({ attachmentId }: Input<typeof OneAttachment>): Promise<Reply> {
    await this.services.attachments.delete(attachmentId);
    return reply().remove(attachmentItem(attachmentId));
  }
}
