import { LogsPanel } from '../../components/logs/logs-panel.js';
import { AttachmentsPanel } from '../../components/missions/attachments-panel.js';
import { ImportsPanel } from '../../components/missions/imports-panel.js';
import { DeletionForm, RenameForm } from '../../components/missions/mission-forms.js';
import { MissionPage } from '../../components/missions/mission-page.js';
import { SamplesPanel } from '../../components/missions/samples-panel.js';
import { UndoForm } from '../../components/missions/undo-form.js';
import { words } from '../../components/missions/words.js';
import { actionsOf, hxAction, type Input, type Read, type Reply, redirect, reply } from '../hx/index.js';
import { OneImport, RenameMission } from '../plankton/model/mission.js';
import { SampleListing } from '../plankton/model/sample.js';
import { AttachmentsView } from './attachments-view.js';
import { EventLogsView } from './event-logs-view.js';
import { MissionListView } from './mission-list-view.js';
import { OneMissionView } from './one-mission-view.js';
import { exported } from './replies.js';
import { SamplesView } from './samples-view.js';

export class MissionView extends OneMissionView {
  static readonly path = '/missions/:missionId';
  protected readonly title = words.mission();

  override async page(): Promise<string> {
    const mission = await this.mission();
    const path = { missionId: mission.id };
    const listing = await mission.samples.page(await this.parse(SampleListing));
    const imports = await mission.history();
    return this.shell(
      <MissionPage mission={mission} actions={this.actions}>
        <SamplesPanel mission={mission} listing={listing} actions={actionsOf(SamplesView, path)} />
        <ImportsPanel missionId={mission.id} imports={imports} actions={this.actions} />
        <LogsPanel logs={await mission.logs.list()} actions={actionsOf(EventLogsView, path)} />
        <AttachmentsPanel
          missionId={mission.id}
          attachments={await this.services.attachments.list(mission.id)}
          mostBytes={this.services.attachments.limit.bytes}
          actions={actionsOf(AttachmentsView, path)}
        />
      </MissionPage>,
      { title: mission.name, scripts: ['drop-zone.js', 'sample-grid.js'] },
    );
  }

  @hxAction('get')
  async showRenameForm(): Promise<Read> {
    return reply(<RenameForm mission={await this.mission()} actions={this.actions} />);
  }

  @hxAction('post', RenameMission, { form: 'showRenameForm' })
  async renameMission({ name }: Input<typeof RenameMission>): Promise<Reply> {
    await (await this.mission()).rename(name);
    return redirect(this.url);
  }

  @hxAction('get')
  async confirmDeletion(): Promise<Reply> {
    const mission = await this.mission();
    const attachments = await this.services.attachments.list(mission.id);
    return reply(<DeletionForm mission={mission} attachments={attachments.length} actions={this.actions} />);
  }

  @hxAction('delete')
  async deleteMission(): Promise<Reply> {
    await (await this.mission()).delete();
    return redirect(MissionListView.path);
  }

  @hxAction('get', OneImport)
  async confirmUndo({ importId }: Input<typeof OneImport>): Promise<Reply> {
    const undo = await (await this.mission()).planUndo(importId);
    return reply(<UndoForm undo={undo} actions={this.actions} />);
  }

  @hxAction('post', OneImport)
  async undoImport({ importId }: Input<typeof OneImport>): Promise<Reply> {
    const { missionRemains } = await (await this.mission()).undo(importId);
    return redirect(missionRemains ? this.url : MissionListView.path);
  }

  @hxAction('get', OneImport)
  async downloadIssues({ importId }: Input<typeof OneImport>): Promise<Read> {
    return exported(await this.services.exports.issues(importId, this.user.id));
  }
}
