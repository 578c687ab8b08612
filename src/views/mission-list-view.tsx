import { MissionList } from '../../components/missions/mission-list.js';
import { words } from '../../components/missions/words.js';
import { RingnetView } from './ringnet-view.js';

export class MissionListView extends RingnetView {
  static readonly path = '/missions';
  protected readonly title = words.missions();

  async page(): Promise<string> {
    return this.shell(<MissionList missions={await this.services.missions.list()} />);
  }
}
