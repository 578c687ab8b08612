import { MissionList } from '../../components/missions/mission-list.js';
import { NO_SAMPLES } from '../plankton/model/sample.js';
import { RingnetView } from './ringnet-view.js';

export class MissionListView extends RingnetView {
  static readonly path = '/missions';
  protected readonly title = 'Missions';

  async page(): Promise<string> {
    const [missions, tallies, importers] = await Promise.all([
      this.services.missions.list(),
      this.services.samples.tallies(),
      this.services.imports.latestImporters(),
    ]);
    const listed = missions.map((mission) => ({
      ...mission,
      tally: tallies.get(mission.id) ?? NO_SAMPLES,
      importedBy: importers.get(mission.id),
    }));
    return this.shell(<MissionList missions={listed} />);
  }
}
