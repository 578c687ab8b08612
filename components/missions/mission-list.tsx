import type { ListedMission } from '../../src/plankton/model/mission.js';
import { formatTime } from '../format.js';
import { EmptyState } from '../shell/empty-state.js';
import { PageHeading } from '../shell/page-heading.js';
import { Icon } from '../ui/icon.js';
import { WritersOnly } from '../writers-only.js';
import { missionUrl, recordsUrl } from './addresses.js';
import { Dates } from './dates.js';
import { words } from './words.js';

export function MissionList({ missions }: { missions: readonly ListedMission[] }): JSX.Element {
  return (
    <>
      <PageHeading title={words.missions()} lead={words.lead()} />
      {missions.length > 0 ? (
        <ul class="panel mission-list">
          {missions.map((mission) => (
            <MissionItem mission={mission} />
          ))}
        </ul>
      ) : (
        <div class="panel">
          <EmptyState icon="ship" title={words.noMissions()}>
            <p>{words.howToStart()}</p>
            <WritersOnly>
              <a href="/plankton" class="btn btn-primary">
                <Icon name="file-up" /> {words.loadSheet()}
              </a>
            </WritersOnly>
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
          {importedAt === null
            ? words.noImports()
            : words.lastImport({ by: importedBy ?? '', at: formatTime(importedAt) })}
        </small>
      </div>
      <a href={recordsUrl({ mission: name })} safe>
        {words.recordCount({ count: records })}
      </a>
      <span safe>{words.sampleCount({ count: tally.samples })}</span>
      <Dates tally={tally} />
    </li>
  );
}
