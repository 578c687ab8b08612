import { RecentUploads, UploadRow } from '../../components/loader/recent-uploads.js';
import { recentUploads, uploadPanel, uploadRow, uploadRowStatus, uploadUrl } from '../../components/loader/regions.js';
import { UploadStatus } from '../../components/loader/status.js';
import { HxComponent, hxAction, type Input, type Read, type Reply, reply } from '../hx/index.js';
import { OneUpload, WatchList } from '../uploads/sheets/forms.js';
import type { Upload, UploadSummary } from '../uploads/sheets/upload.js';
import type { Uploads } from '../uploads/sheets/uploads.js';
import { served } from './replies.js';

const LISTED = 50;

/** The loader's list of recent uploads, and what can be done from it. */
export class UploadList extends HxComponent {
  constructor(
    private readonly uploads: Uploads,
    private readonly userId: number,
    /** Draws an upload that is open. */
    private readonly panel: (upload: Upload, takesFocus?: boolean) => Promise<string>,
  ) {
    super();
  }

  async render(): Promise<string> {
    return <RecentUploads uploads={await this.#recent()} actions={this.actions} />;
  }

  @hxAction('get', OneUpload)
  async openUpload({ uploadId }: Input<typeof OneUpload>): Promise<Read> {
    return reply(await this.panel(await this.uploads.get(this.userId, uploadId), true)).pushUrl(uploadUrl(uploadId));
  }

  @hxAction('get', WatchList)
  async watchList({ uploadIds }: Input<typeof WatchList>): Promise<Read> {
    const uploads = (await this.#recent()).filter(({ id }) => uploadIds.includes(id));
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
    return this.changed(await this.uploads.cancel(this.userId, uploadId));
  }

  @hxAction('post', OneUpload)
  async retryUpload({ uploadId }: Input<typeof OneUpload>): Promise<Reply> {
    return this.changed(await this.uploads.retry(this.userId, uploadId));
  }

  @hxAction('get', OneUpload)
  async downloadUpload({ uploadId }: Input<typeof OneUpload>): Promise<Read> {
    return served(await this.uploads.download(this.userId, uploadId));
  }

  @hxAction('delete', OneUpload)
  async deleteUpload({ uploadId }: Input<typeof OneUpload>): Promise<Reply> {
    await this.uploads.delete(this.userId, uploadId);
    return this.withList(reply().remove(uploadPanel(uploadId)));
  }

  /** Shows the upload anew in the list, and in its panel if that is open. */
  async changed(upload: Upload): Promise<Reply> {
    return this.withList(
      reply()
        .swap(uploadPanel(upload.id), await this.panel(upload))
        .orRedirect(uploadUrl(upload.id)),
    );
  }

  async withList(answer: Reply): Promise<Reply> {
    return answer.swap(recentUploads, await this.render());
  }

  #recent(): Promise<UploadSummary[]> {
    return this.uploads.recent(this.userId, LISTED);
  }
}
