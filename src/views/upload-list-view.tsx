import { RecentUploads, UploadRow } from '../../components/loader/recent-uploads.js';
import { recentUploads, uploadPanel, uploadRow, uploadRowStatus, uploadUrl } from '../../components/loader/regions.js';
import { UploadStatus } from '../../components/loader/status.js';
import { hxAction, type Input, type Read, type Reply, reply } from '../hx/index.js';
import { OneUpload, WatchList } from '../uploads/sheets/forms.js';
import type { Upload, UploadSummary } from '../uploads/sheets/upload.js';
import { served } from './replies.js';
import { RingnetView } from './ringnet-view.js';

const LISTED = 50;

/** The loader's list of recent uploads, and what can be done from it. */
export abstract class UploadListView extends RingnetView {
  @hxAction('get', OneUpload)
  async openUpload({ uploadId }: Input<typeof OneUpload>): Promise<Read> {
    return reply(await this.panel(await this.find(uploadId), true)).pushUrl(uploadUrl(uploadId));
  }

  @hxAction('get', WatchList)
  async watchList({ uploadIds }: Input<typeof WatchList>): Promise<Reply> {
    const uploads = (await this.recent()).filter(({ id }) => uploadIds.includes(id));
    const working = uploads.filter(({ isWorking }) => isWorking).map(({ id }) => id);
    let answer = working.length > 0 ? reply().watch(this.actions.watchList({ uploadIds: working })) : reply();
    // While the work goes on only its words are replaced, so that a click on Cancel is not lost.
    for (const upload of uploads) {
      answer = upload.isWorking
        ? answer.swap(uploadRowStatus(upload.id), <UploadStatus upload={upload} />)
        : answer.swap(uploadRow(upload.id), <UploadRow upload={upload} actions={this.actions} />);
    }
    return answer;
  }

  @hxAction('post', OneUpload)
  async cancelUpload({ uploadId }: Input<typeof OneUpload>): Promise<Reply> {
    return this.changed(await this.services.uploads.cancel(this.user.id, uploadId));
  }

  @hxAction('post', OneUpload)
  async retryUpload({ uploadId }: Input<typeof OneUpload>): Promise<Reply> {
    return this.changed(await this.services.uploads.retry(this.user.id, uploadId));
  }

  @hxAction('get', OneUpload)
  async downloadUpload({ uploadId }: Input<typeof OneUpload>): Promise<Read> {
    return served(await this.services.uploads.download(this.user.id, uploadId));
  }

  @hxAction('delete', OneUpload)
  async deleteUpload({ uploadId }: Input<typeof OneUpload>): Promise<Reply> {
    await this.services.uploads.delete(this.user.id, uploadId);
    return this.withList(reply().remove(uploadPanel(uploadId)));
  }

  protected abstract panel(upload: Upload, takesFocus?: boolean): Promise<string>;

  protected find(uploadId: number): Promise<Upload> {
    return this.services.uploads.get(this.user.id, uploadId);
  }

  protected recent(): Promise<UploadSummary[]> {
    return this.services.uploads.recent(this.user.id, LISTED);
  }

  /** Shows the upload anew in the list, and in its panel if that is open. */
  protected async changed(upload: Upload): Promise<Reply> {
    return this.withList(
      reply()
        .swap(uploadPanel(upload.id), await this.panel(upload))
        .orRedirect(uploadUrl(upload.id)),
    );
  }

  protected async withList(answer: Reply): Promise<Reply> {
    return answer.swap(recentUploads, <RecentUploads uploads={await this.recent()} actions={this.actions} />);
  }
}
