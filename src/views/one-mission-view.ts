import { missionUrl } from '../../components/missions/addresses.js';
import { type Reply, redirect } from '../hx/index.js';
import { OneMission } from '../plankton/model/mission.js';
import type { StoredMission } from '../plankton/model/missions.js';
import { RingnetView } from './ringnet-view.js';

/** A mission's page has a view for each of its jobs. Each of those leads back to the page. */
export abstract class OneMissionView extends RingnetView {
  async page(): Promise<string | Reply> {
    return redirect(missionUrl((await this.mission()).id));
  }

  // Not in the guard, which would refuse the repeat of a deletion before its stored reply could be sent again.
  protected async mission(): Promise<StoredMission> {
    return this.services.missions.get((await this.parse(OneMission)).missionId);
  }
}
