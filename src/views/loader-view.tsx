import { ISSUES_A_PAGE, Issues } from '../../components/loader/issues.js';
import { Outcome, UploadWatch } from '../../components/loader/outcome.js';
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
import type { RateLimits } from '../accounts/rate-limits.js';
import { hxAction, type Input, type Reply, redirect, reply } from '../hx/index.js';
import type { Exports } from '../plankton/exports/exports.js';
import type { Report } from '../plankton/imports/report.js';
import type { ImportIssues } from '../plankton/store/import-issues.js';
import type { MappingStore } from '../plankton/store/mappings.js';
import type { Missions } from '../plankton/store/missions.js';
import { Refusal } from '../refusal.js';
import {
  Arrival,
  ImportUpload,
  IssuesFrom,
  OneRevision,
  OneUpload,
  OpenUpload,
  ReviseUpload,
  revisedOptions,
  SheetFiles,
  stageOf,
  WatchUpload,
} from '../uploads/sheets/forms.js';
import type { Upload } from '../uploads/sheets/upload.js';
import type { Uploads } from '../uploads/sheets/uploads.js';
import type { Transfers } from '../uploads/transfers.js';
import { exported } from './replies.js';
import { UploadListView } from './upload-list-view.js';

export class LoaderView extends UploadListView {
  static path = '/plankton';
  protected readonly title = 'Load counts';

  constructor(
    uploads: Uploads,
    private readonly transfers: Transfers,
    private readonly missions: Missions,
    private readonly mappings: MappingStore,
    private readonly issues: ImportIssues,
    private readonly exports: Exports,
    private readonly rateLimits: RateLimits,
  ) {
    super(uploads);
  }

  async page(): Promise<string | Reply> {
    const { upload: id } = await this.parse(OpenUpload);
    const open = id === undefined ? undefined : await this.uploads.find(this.user.id, id);
    if (id !== undefined && !open) return redirect(this.url);
    const safePanel = open && (await this.panel(open));
    const page = (
      <LoaderPage
        uploads={await this.recent()}
        open={open}
        limitBytes={this.uploads.limit.bytes}
        actions={this.actions}
      >
        {safePanel}
      </LoaderPage>
    );
    return this.shell(page, { scripts: ['drop-zone.js'] });
  }

  @hxAction('post', SheetFiles, { form: 'page' })
  async addFiles({ files }: Input<typeof SheetFiles>): Promise<Reply> {
    for (const _ of files) await this.rateLimits.countUpload(this.user);
    const [first, ...others] = await this.uploads.addAll(this.user.id, files);
    return redirect(first && others.length === 0 ? uploadUrl(first) : this.url);
  }

  @hxAction('post')
  async addSample(): Promise<Reply> {
    await this.rateLimits.countUpload(this.user);
    return this.#opened(await this.uploads.addSample(this.user.id));
  }

  @hxAction('get', Arrival)
  async showArrival({ transfer, alone }: Input<typeof Arrival>): Promise<Reply> {
    const { resultId } = await this.transfers.get(this.user.id, transfer);
    return alone && resultId ? this.#opened(await this.find(resultId)) : this.withList(reply());
  }

  /** Replaces as little as it can, since the user may be typing in the form. */
  @hxAction('get', WatchUpload)
  async watchUpload({ uploadId, shown }: Input<typeof WatchUpload>): Promise<Reply> {
    const upload = await this.find(uploadId);
    const props = { upload, actions: this.actions };
    const isNewStage = stageOf(upload) !== shown;
    if (upload.isWorking && !isNewStage) {
      return reply(<UploadWatch {...props} />).swap(uploadProgress(uploadId), <Progress upload={upload} />);
    }
    const answer = reply().swap(uploadRow(uploadId), <UploadRow {...props} />);
    return isNewStage
      ? answer.swap(uploadPanel(uploadId), await this.panel(upload))
      : answer
          .swap(uploadOutcome(uploadId), <Outcome {...props} />)
          .swap(uploadIssues(uploadId), <Issues {...props} />);
  }

  @hxAction('post', ReviseUpload, { form: 'openUpload' })
  async reviseUpload(form: Input<typeof ReviseUpload>): Promise<Reply> {
    const options = revisedOptions(await this.find(form.uploadId), form);
    return this.changed(await this.uploads.revise(this.user.id, form.uploadId, options));
  }

  @hxAction('post', OneRevision)
  async acceptMapping({ uploadId, revision }: Input<typeof OneRevision>): Promise<Reply> {
    const { options, preview, revision: latest } = await this.find(uploadId);
    if (revision !== latest || !preview?.mapping) {
      throw new Refusal('That upload has changed since it was shown. Look again.', 'conflict');
    }
    const { mapping, signature, sheet, headerRow } = preview;
    await this.mappings.remember(signature, mapping);
    return this.changed(await this.uploads.revise(this.user.id, uploadId, { ...options, sheet, headerRow, mapping }));
  }

  @hxAction('post', ImportUpload)
  async importUpload({ uploadId, revision, ...choices }: Input<typeof ImportUpload>): Promise<Reply> {
    return this.changed(await this.uploads.startImport(this.user.id, uploadId, revision, choices));
  }

  @hxAction('get', IssuesFrom)
  async showIssues({ uploadId, from }: Input<typeof IssuesFrom>): Promise<Reply> {
    const upload = await this.find(uploadId);
    const { issues } = await this.issues.page(reportOf(upload).id, this.user.id, from, ISSUES_A_PAGE);
    return reply(<Issues upload={upload} page={{ from, issues }} actions={this.actions} />);
  }

  @hxAction('get', OneUpload)
  async downloadIssues({ uploadId }: Input<typeof OneUpload>): Promise<Reply> {
    return exported(await this.exports.issues(reportOf(await this.find(uploadId)).id, this.user.id));
  }

  protected async panel(upload: Upload, takesFocus?: boolean): Promise<string> {
    const missions = await this.missions.list();
    return <UploadPanel upload={upload} missions={missions} actions={this.actions} takesFocus={takesFocus} />;
  }

  async #opened(upload: Upload): Promise<Reply> {
    const panel = await this.panel(upload, true);
    return this.withList(reply().swap(workspace, panel, 'innerHTML').pushUrl(uploadUrl(upload.id)));
  }
}

function reportOf({ report }: Upload): Report {
  if (!report) throw new Refusal('That file has no finished check. Open it again.', 'conflict');
  return report;
}
