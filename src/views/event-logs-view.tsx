import { EventsDialog, NetsForm, UndoLogForm } from '../../components/logs/dialogs.js';
import { words } from '../../components/logs/words.js';
import { missionUrl } from '../../components/missions/addresses.js';
import { Refusal } from '../base/refusal.js';
import { hxAction, type Input, type Read, type Reply, redirect, reply } from '../hx/index.js';
import { OneLog } from '../plankton/model/events/forms.js';
import { Nets } from '../plankton/model/events/nets.js';
import { words as refusals } from '../plankton/model/events/words.js';
import { MissionListView } from './mission-list-view.js';
import { OneMissionView } from './one-mission-view.js';

export class EventLogsView extends OneMissionView {
  static readonly path = '/missions/:missionId/logs';
  protected readonly title = words.eventLogs();

  @hxAction('get')
  async showEvents(): Promise<Read> {
    return reply(<EventsDialog matching={await this.services.logs.matching(await this.mission())} />);
  }

  @hxAction('get')
  async showNetsForm(): Promise<Read> {
    return reply(<NetsForm nets={await (await this.mission()).logs.nets()} actions={this.actions} />);
  }

  @hxAction('put', Nets, { form: 'showNetsForm' })
  async setNets(nets: Input<typeof Nets>): Promise<Reply> {
    const { id } = await this.mission();
    await this.services.logs.setNets(id, nets);
    return redirect(missionUrl(id));
  }

  @hxAction('get', OneLog)
  async confirmUndo({ logId }: Input<typeof OneLog>): Promise<Read> {
    const log = (await (await this.mission()).logs.list()).find(({ id }) => id === logId);
    if (!log) throw new Refusal(refusals.logGone(), 'conflict');
    return reply(<UndoLogForm log={log} actions={this.actions} />);
  }

  @hxAction('post', OneLog)
  async undoLog({ logId }: Input<typeof OneLog>): Promise<Reply> {
    const mission = await this.mission();
    const { missionRemains } = await this.services.logs.undo(mission, logId);
    return redirect(missionRemains ? missionUrl(mission.id) : MissionListView.path);
  }
}
