import type { Mission } from '../../src/plankton/model/mission.js';
import type { SampleTally } from '../../src/plankton/model/sample.js';
import { countOf, formatTime } from '../format.js';
import { EmptyState } from '../shell/empty-state.js';
import { PageHeading } from '../shell/page-heading.js';
import { Icon } from '../ui/icon.js';
import { missionUrl, recordsUrl } from './addresses.js';
import { Dates } from './dates.js';

interface ListedMission extends Mission {
  readonly tally: SampleTally;
  readonly importedBy: string | undefined;
}

export function MissionList({ missions }: { missions: readonly ListedMission[] }): JSX.Element {
  return (
    <>
      <PageHeading title="Missions" lead="Each cruise that the lab has loaded, with the latest import first." />
      {missions.length > 0 ? (
        <ul class="panel mission-list">
          {missions.map((mission) => (
            <MissionItem mission={mission} />
          ))}
        </ul>
      ) : (
        <div class="panel">
          <EmptyState icon="ship" title="No missions yet">
            <p>A mission appears here once a sheet of its counts is imported.</p>
            <a href="/plankton" class="btn btn-primary">
              <Icon name="file-up" /> Load a sheet
            </a>
          </EmptyState>
        </div>
      )}
    </>
  );
}

function MissionItem({ mission }: { mission: ListedMission }): JSX.Element {
  const { id, name, records, tally, importedAt, importedBy } = mission;
  return (
    <li>
      <div>
        <h2>
          <a href={missionUrl(id)} safe>
            {name}
          </a>
        </h2>
        <small safe>
          {importedAt === null ? 'No imports' : `Last import by ${importedBy}, ${formatTime(importedAt)}`}
        </small>
      </div>
      <a href={recordsUrl({ mission: name })} safe>
        {countOf(records, 'record')}
      </a>
      <span safe>{countOf(tally.samples, 'sample')}</span>
      <Dates tally={tally} />
    </li>
  );
}
