import { MissionList } from '../../../components/missions/mission-list.js';
import type { Database } from '../../db/database.js';
import { NO_SAMPLES } from '../../plankton/sample.js';
import { MissionImports } from '../../plankton/store/mission-imports.js';
import { Missions } from '../../plankton/store/missions.js';
import { Samples } from '../../plankton/store/samples.js';
import { RingnetView } from '../ringnet-view.js';

export class MissionListView extends RingnetView {
  static path = '/missions';
  protected readonly title = 'Missions';

  constructor(private readonly db: Database) {
    super();
  }

  async page(): Promise<string> {
    const [missions, tallies, importers] = await Promise.all([
      new Missions(this.db).list(),
      new Samples(this.db).tallies(),
      new MissionImports(this.db).latestImporters(),
    ]);
    const listed = missions.map((mission) => ({
      ...mission,
      tally: tallies.get(mission.id) ?? NO_SAMPLES,
      importedBy: importers.get(mission.id),
    }));
    return this.shell(<MissionList missions={listed} />);
  }
}
