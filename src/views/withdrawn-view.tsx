import { WithdrawnList, WithdrawnPage } from '../../components/missions/withdrawn-page.js';
import { words } from '../../components/missions/words.js';
import { hxAction, hxComponent, type Input, type Reply, reply } from '../hx/index.js';
import { OnePage } from '../plankton/model/mission.js';
import { OneMissionView } from './one-mission-view.js';
import { RecordDetails } from './record-details.js';

export class WithdrawnView extends OneMissionView {
  static readonly path = '/missions/:missionId/withdrawn';
  protected readonly title = words.withdrawnRecords();

  @hxComponent(RecordDetails)
  get record(): RecordDetails {
    return new RecordDetails(this.services.history, this.user.id);
  }

  override async page(): Promise<string> {
    const mission = await this.mission();
    const listing = await this.services.history.withdrawnFrom(mission.id, (await this.parse(OnePage)).page);
    return this.shell(<WithdrawnPage mission={mission} listing={listing} actions={this.actions} />);
  }

  @hxAction('get', OnePage)
  async listWithdrawn({ page }: Input<typeof OnePage>): Promise<Reply> {
    const mission = await this.mission();
    const listing = await this.services.history.withdrawnFrom(mission.id, page);
    return reply(<WithdrawnList mission={mission} listing={listing} actions={this.actions} />);
  }
}
