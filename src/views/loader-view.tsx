import { ISSUES_A_PAGE, Issues } from '../../components/loader/issues.js';
import { Outcome } from '../../components/loader/outcome.js';
import { LoaderPage } from '../../components/loader/page.js';
import { Progress } from '../../components/loader/progress.js';
import { UploadRow } from '../../components/loader/recent-uploads.js';
import {
  uploadIssues,
  uploadOutcome,
  uploadPanel,
  uploadProgress,
  uploadRow,
  uploadUrl,
  workspace,
} from '../../components/loader/regions.js';
import { UploadPanel } from '../../components/loader/upload-panel.js';
import { words } from '../../components/loader/words.js';
import { recordsUrl } from '../../components/missions/addresses.js';
import { Refusal } from '../base/refusal.js';
import { hxAction, hxComponent, type Input, type Read, type Reply, redirect, reply } from '../hx/index.js';
import type { Report } from '../plankton/importing/report.js';
import { SYNTHETIC_MISSION } from '../plankton/model/mission.js';
import {
  AcceptMapping,
  Arrival,
  ImportUpload,
  IssuesFrom,
  OneUpload,
  OpenUpload,
  ReviseUpload,
  SheetFiles,
  stageOf,
  WatchUpload,
} from '../uploads/sheets/forms.js';
import type { Upload } from '../uploads/sheets/upload.js';
import { LogUpload } from './log-upload.js';
import { exported } from './replies.js';
import { RingnetView } from './ringnet-view.js';
import { UploadList } from './upload-list.js';

export class LoaderView extends RingnetView {
  static readonly path = '/plankton';
  protected readonly title = words.title();

  @hxComponent(UploadList, { prefix: false })
  get list(): UploadList {
    return new UploadList(this.services.uploads, this.user.id, (upload, takesFocus) => this.#panel(upload, takesFocus));
  }

  @hxComponent(LogUpload)
  get log(): LogUpload {
    const changed = async (uploadId: number): Promise<Reply> => this.list.changed(await this.#find(uploadId));
    return new LogUpload(this.services, { user: this.user, revise: this.actions.reviseUpload, changed });
  }

  async page(): Promise<string | Reply> {
    if (this.user.isReader) return redirect('/records');
    const { upload: id } = await this.parse(OpenUpload);
    const open = id === undefined ? undefined : await this.services.uploads.find(this.user.id, id);
    if (id !== undefined && !open) return redirect(this.url);
    const safePanel = open && (await this.#panel(open));
    const page = (
      <LoaderPage
        safeList={await this.list.render()}
        open={open}
        limitBytes={this.services.uploads.limit.bytes}
        actions={this.actions}
      >
        {safePanel}
      </LoaderPage>
    );
    return this.shell(page, { scripts: ['drop-zone.js'] });
  }

  @hxAction('post', SheetFiles, { form: 'page' })
  async addFiles({ files }: Input<typeof SheetFiles>): Promise<Reply> {
    for (const _ of files) await this.services.rateLimits.countUpload(this.user);
    const [first, ...others] = await this.services.uploads.addAll(this.user.id, files);
    return redirect(first && others.length === 0 ? uploadUrl(first) : this.url);
  }

  @hxAction('post')
  async trySample(): Promise<Reply> {
    await this.services.rateLimits.countUpload(this.user);
    await this.services.lists.loadSample(this.user.id);
    return redirect(`${recordsUrl({ mission: SYNTHETIC_MISSION })}&view=charts`);
  }

  @hxAction('post')
  async addSample(): Promise<Reply> {
    await this.services.rateLimits.countUpload(this.user);
    return this.#opened(await this.services.uploads.addSample(this.user.id));
  }

  @hxAction('get', Arrival)
  async showArrival({ transfer, alone }: Input<typeof Arrival>): Promise<Reply> {
    const { resultId } = await this.services.transfers.get(this.user.id, transfer);
    return alone && resultId ? this.#opened(await this.#find(resultId)) : this.list.withList(reply());
  }

  /** Replaces as little as it can, since the user may be typing in the form. */
  @hxAction('get', WatchUpload)
  async watchUpload({ uploadId, shown }: Input<typeof WatchUpload>): Promise<Read> {
    const upload = await this.#find(uploadId);
    const props = { upload, actions: this.actions };
    const isNewStage = stageOf(upload) !== shown;
    if (upload.isWorking && !isNewStage) {
      return reply()
        .swap(uploadProgress(uploadId), <Progress upload={upload} />)
        .watch(this.actions.watchUpload({ uploadId, shown }));
    }
    const answer = reply().swap(uploadRow(uploadId), <UploadRow upload={upload} actions={this.actions.list} />);
    return isNewStage
      ? answer.swap(uploadPanel(uploadId), await this.#panel(upload))
      : answer
          .swap(uploadOutcome(uploadId), <Outcome {...props} />)
          .swap(uploadIssues(uploadId), <Issues {...props} />);
  }

  @hxAction('post', ReviseUpload, { form: 'list.openUpload' })
  async reviseUpload(form: Input<typeof ReviseUpload>): Promise<Reply> {
    return this.list.changed(await this.services.uploads.reviseAsTyped(this.user.id, form));
  }

  @hxAction('post', AcceptMapping)
  async acceptMapping(form: Input<typeof AcceptMapping>): Promise<Reply> {
    return this.list.changed(await this.services.uploads.accept(this.user.id, form));
  }

  @hxAction('post', ImportUpload)
  async importUpload(form: Input<typeof ImportUpload>): Promise<Reply> {
    return this.list.changed(await this.services.uploads.importAsTyped(this.user.id, form));
  }

  @hxAction('get', IssuesFrom)
  async showIssues({ uploadId, from }: Input<typeof IssuesFrom>): Promise<Reply> {
    const upload = await this.#find(uploadId);
    const { issues } = await this.services.importIssues.page(reportOf(upload).id, this.user.id, from, ISSUES_A_PAGE);
    return reply(<Issues upload={upload} page={{ from, issues }} actions={this.actions} />);
  }

  @hxAction('get', OneUpload)
  async downloadIssues({ uploadId }: Input<typeof OneUpload>): Promise<Read> {
    return exported(await this.services.exports.issues(reportOf(await this.#find(uploadId)).id, this.user.id));
  }

  #find(uploadId: number): Promise<Upload> {
    return this.services.uploads.get(this.user.id, uploadId);
  }

  async #panel(upload: Upload, takesFocus?: boolean): Promise<string> {
    if (upload.log) return this.log.panel(upload, takesFocus);
    const missions = await this.services.missions.list();
    return <UploadPanel upload={upload} missions={missions} actions={this.actions} takesFocus={takesFocus} />;
  }

  async #opened(upload: Upload): Promise<Reply> {
    const panel = await this.#panel(upload, true);
    return this.list.withList(reply().swap(workspace, panel, 'innerHTML').pushUrl(uploadUrl(upload.id)));
  }
}

function reportOf({ report }: Upload): Report {
  if (!report) throw new Refusal(words.noCheck(), 'conflict');
  return report;
}
