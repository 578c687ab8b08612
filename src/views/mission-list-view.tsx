import { MissionList } from '../../components/missions/mission-list.js';
import { NO_SAMPLES } from '../plankton/sample.js';
import type { MissionImports } from '../plankton/store/mission-imports.js';
import type { Missions } from '../plankton/store/missions.js';
import type { Samples } from '../plankton/store/samples.js';
import { RingnetView } from './ringnet-view.js';

export class MissionListView extends RingnetView {
  static path = '/missions';
  protected readonly title = 'Missions';

  constructor(
    private readonly missions: Missions,
    private readonly samples: Samples,
    private readonly imports: MissionImports,
  ) {
    super();
  }

  async page(): Promise<string> {
    const [missions, tallies, importers] = await Promise.all([
      this.missions.list(),
      this.samples.tallies(),
      this.imports.latestImporters(),
    ]);
    const listed = missions.map((mission) => ({
      ...mission,
      tally: tallies.get(mission.id) ?? NO_SAMPLES,
      importedBy: importers.get(mission.id),
    }));
    return this.shell(<MissionList missions={listed} />);
  }
}
